import type { Scope } from "../scope.ts";

export function listFollows({ db, owner }: Scope): { user_id: string; tags: string[] }[] {
  return db.all<{ user_id: string; tags: string }>("SELECT user_id, tags FROM follows WHERE owner = ?", owner)
    .map(({ user_id, tags }) => ({ user_id, tags: JSON.parse(tags) }));
}

export function saveFollow({ db, owner }: Scope, userId: string, tags: string[]): void {
  db.run("INSERT OR REPLACE INTO follows VALUES (?, ?, ?)", owner, userId, JSON.stringify(tags));
}

export function deleteFollow({ db, owner }: Scope, userId: string): boolean {
  return db.run("DELETE FROM follows WHERE owner = ? AND user_id = ?", owner, userId) > 0;
}
