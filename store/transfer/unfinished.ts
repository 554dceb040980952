import type { Scope } from "../scope.ts";

/** The jobs that an owner's items are waiting for and do not have. An export holds no jobs, so an import needs these. */
export function missingJobs({ db, owner }: Scope): { kind: string; item?: string }[] {
  return db.all<{ kind: string; item: string | null }>(
    `WITH wanted (kind, item) AS (
       SELECT iif(kind = 'image', 'read', 'load'), id FROM items
       WHERE owner = :owner AND state != 'ready' AND state != 'failed' AND trashed_at IS NULL
         AND (kind = 'link' AND url NOTNULL OR EXISTS (SELECT 1 FROM item_files WHERE item_id = id AND role = 'original'))
       UNION SELECT 'confirm', item_id FROM findings WHERE owner = :owner AND state = 'waiting'
       UNION SELECT 'complete_anime', id FROM anime JOIN items ON id = item_id WHERE owner = :owner AND media ->> '$.partial'
       UNION SELECT 'match_anime_lists', NULL FROM anime_list_rows WHERE owner = :owner AND waiting)
     SELECT kind, item FROM wanted
     WHERE NOT EXISTS (SELECT 1 FROM jobs WHERE owner = :owner AND jobs.kind = wanted.kind AND key = coalesce(item, ''))`,
    { owner },
  ).map(({ kind, item }) => ({ kind, item: item ?? undefined }));
}
