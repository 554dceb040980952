import { newId } from "../../model/id.ts";
import type { Scope } from "../scope.ts";

/** Keeps what is needed to take a change back, and returns its token. */
export function insertUndo(scope: Scope, step: unknown): string {
  const id = newId();
  const sql = "INSERT INTO undos (id, owner, step, created_at) VALUES (?, ?, ?, ?)";
  scope.db.run(sql, id, scope.owner, JSON.stringify(step), scope.now().toISOString());
  return id;
}

/** The step, which can be had only once. */
export function takeUndo<Step>({ db, owner }: Scope, id: string): Step | undefined {
  const [step] = db.column<string>("DELETE FROM undos WHERE id = ? AND owner = ? RETURNING step", id, owner);
  return step === undefined ? undefined : JSON.parse(step);
}

export function deleteUndosBefore({ db, owner }: Scope, time: string): void {
  db.run("DELETE FROM undos WHERE owner = ? AND created_at < ?", owner, time);
}
