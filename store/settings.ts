import type { Scope } from "./scope.ts";

/** One of the person's own settings or small records, stored as JSON. */
export function readSetting<Value>({ db, owner }: Scope, key: string): Value | undefined {
  const [value] = db.column<string>("SELECT value FROM settings WHERE owner = ? AND key = ?", owner, key);
  return value === undefined ? undefined : JSON.parse(value);
}

export function writeSetting({ db, owner }: Scope, key: string, value: unknown): void {
  db.run("INSERT OR REPLACE INTO settings (owner, key, value) VALUES (?, ?, ?)", owner, key, JSON.stringify(value));
}
