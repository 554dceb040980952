import type { Listing } from "../model/item.ts";
import type { Finding, FindingState, QueuePlace } from "../model/stored_finding.ts";
import type { SqlValue } from "./database.ts";
import type { Scope } from "./scope.ts";

const COLUMNS = `findings.id, item_id, findings.kind, key, findings.state, data, candidates, target_id, made_target,
  by_person, guess, findings.created_at`;
const IN_SIGHT = `FROM findings CROSS JOIN items ON items.id = item_id
  WHERE findings.owner = :owner AND findings.state = :state AND NOT guess AND trashed_at IS NULL`;

type FindingRow = Record<string, SqlValue>;

function findingOf(row: FindingRow): Finding {
  return {
    ...row,
    data: JSON.parse(row.data as string),
    candidates: JSON.parse(row.candidates as string),
    made_target: row.made_target === 1,
    by_person: row.by_person === 1,
    guess: row.guess === 1,
  } as Finding;
}

/** Adds the finding or updates it. The first time that a person decides it, Tasca's own proposal is kept aside. */
export function saveFinding({ db, owner }: Scope, finding: Finding): void {
  db.run(
    `INSERT INTO findings
       (id, owner, item_id, kind, key, state, data, candidates, target_id, made_target, by_person, guess, created_at)
     VALUES (:id, :owner, :item_id, :kind, :key, :state, :data, :candidates, :target_id, :made_target, :by_person,
       :guess, :created_at)
     ON CONFLICT (id) DO UPDATE SET
       proposed = iif(:by_person, coalesce(proposed, data), NULL), state = :state, data = :data, candidates = :candidates,
       target_id = :target_id, made_target = :made_target, by_person = :by_person, guess = :guess
     WHERE owner = :owner`,
    { ...finding, owner, data: JSON.stringify(finding.data), candidates: JSON.stringify(finding.candidates) },
  );
}

export function deleteFinding({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM findings WHERE id = ? AND owner = ?", id, owner);
}

export function findFinding({ db, owner }: Scope, id: string): Finding | undefined {
  const row = db.get<FindingRow>(`SELECT ${COLUMNS} FROM findings WHERE id = ? AND owner = ?`, id, owner);
  return row && findingOf(row);
}

/** The finding's data as it was before a person corrected it. */
export function proposedData({ db, owner }: Scope, id: string): Finding["data"] {
  const sql = "SELECT coalesce(proposed, data) FROM findings WHERE id = ? AND owner = ?";
  return JSON.parse(db.column<string>(sql, id, owner)[0]);
}

/** All that was seen in an item, rejected findings and hidden guesses included. */
export function findingsIn({ db, owner }: Scope, itemId: string): Finding[] {
  const sql = `SELECT ${COLUMNS} FROM findings WHERE item_id = ? AND +owner = ? ORDER BY rowid`;
  return db.all<FindingRow>(sql, itemId, owner).map(findingOf);
}

/** The accepted findings that became this item: where it came from. */
export function findingsBehind({ db, owner }: Scope, targetId: string): Finding[] {
  const sql =
    `SELECT ${COLUMNS} FROM findings WHERE target_id = ? AND +owner = ? AND state = 'accepted' ORDER BY rowid`;
  return db.all<FindingRow>(sql, targetId, owner).map(findingOf);
}

export interface FindingQuery {
  state: FindingState;
  limit: number;
  cursor?: string | null;
}

/** Findings in one state, oldest first. Those of trashed items are left out. */
export function listFindings({ db, owner }: Scope, { state, limit, cursor }: FindingQuery): Listing<Finding> {
  const rows = db.all<FindingRow>(
    `SELECT findings.rowid AS place, ${COLUMNS} ${IN_SIGHT} AND findings.rowid > :after ORDER BY place LIMIT :limit`,
    { owner, state, after: Number(cursor) || 0, limit: limit + 1 },
  );
  return {
    items: rows.slice(0, limit).map(({ place: _place, ...row }) => findingOf(row)),
    next_cursor: rows.length > limit ? String(rows[limit - 1].place) : null,
  };
}

export function countFindings({ db, owner }: Scope, state: FindingState): number {
  return db.column<number>(`SELECT count(*) ${IN_SIGHT}`, { owner, state })[0];
}

/** Where a finding stands, or stood, among those for review. */
export function placeInReview({ db, owner }: Scope, id: string): QueuePlace {
  const here = "(SELECT rowid FROM findings WHERE id = :id)";
  return db.get<QueuePlace>(
    `SELECT (SELECT findings.id ${IN_SIGHT} AND findings.rowid < ${here} ORDER BY findings.rowid DESC) AS previous,
            (SELECT findings.id ${IN_SIGHT} AND findings.rowid > ${here} ORDER BY findings.rowid) AS next,
            (SELECT count(*) ${IN_SIGHT} AND findings.rowid <= ${here}) AS number,
            (SELECT count(*) ${IN_SIGHT}) AS total`,
    { owner, id, state: "review" },
  )!;
}
