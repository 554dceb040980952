import type { RuleEvent } from "../../model/rule.ts";
import type { Scope } from "../scope.ts";

/** An event that rules have yet to finish with. */
export interface Check {
  event: RuleEvent;
  created_at: string;
}

export function addCheck(scope: Scope, itemId: string, event: string): void {
  scope.db.run(
    "INSERT OR REPLACE INTO rule_checks (item_id, event, owner, created_at) VALUES (?, ?, ?, ?)",
    itemId,
    event,
    scope.owner,
    scope.now().toISOString(),
  );
}

export function checksOf({ db, owner }: Scope, itemId: string): Check[] {
  return db.all("SELECT event, created_at FROM rule_checks WHERE item_id = ? AND owner = ?", itemId, owner);
}

/** Ends an item's checks, or keeps them for when its state next changes. */
export function settleChecks({ db, owner }: Scope, itemId: string, { keep }: { keep: boolean }): void {
  const change = keep ? "UPDATE rule_checks SET due = 0" : "DELETE FROM rule_checks";
  db.run(`${change} WHERE item_id = ? AND owner = ?`, itemId, owner);
}

/** Items whose state has changed since their checks were made. */
export function dueItemIds({ db, owner }: Scope, most: number): string[] {
  return db.column("SELECT DISTINCT item_id FROM rule_checks WHERE owner = ? AND due LIMIT ?", owner, most);
}

export function hasVerdict({ db, owner }: Scope, ruleId: string, itemId: string): boolean {
  const sql = "SELECT 1 FROM rule_verdicts WHERE rule_id = ? AND item_id = ? AND owner = ?";
  return db.column(sql, ruleId, itemId, owner).length > 0;
}

/** Returns false if the rule had a verdict on this item already, or either of them is gone. */
export function addVerdict({ db, owner }: Scope, ruleId: string, itemId: string, acted: boolean): boolean {
  return db.run(
    `INSERT OR IGNORE INTO rule_verdicts (rule_id, item_id, owner, acted)
     SELECT rules.id, items.id, :owner, :acted FROM rules, items
     WHERE rules.id = :ruleId AND items.id = :itemId AND items.owner = :owner`,
    { ruleId, itemId, owner, acted },
  ) > 0;
}

export function actedOn({ db, owner }: Scope, ruleId: string): string[] {
  return db.column("SELECT item_id FROM rule_verdicts WHERE rule_id = ? AND owner = ? AND acted", ruleId, owner);
}

export function forgetRefusals({ db, owner }: Scope, ruleId: string): void {
  db.run("DELETE FROM rule_verdicts WHERE rule_id = ? AND owner = ? AND NOT acted", ruleId, owner);
}

export interface Narrowing {
  /** Leaves out the items that this rule has a verdict on. */
  ruleId?: string;
  savedBefore?: string;
  tagged?: boolean;
}

/** Those of `ids` that pass, in the same order. */
export function narrowed({ db, owner }: Scope, ids: string[], { ruleId, savedBefore, tagged }: Narrowing): string[] {
  const [passed] = db.column<string>(
    `SELECT json_group_array(items.id) FROM json_each(:ids) AS wanted CROSS JOIN items ON items.id = wanted.value
     WHERE items.owner = :owner AND (:savedBefore ISNULL OR items.created_at <= :savedBefore)
       AND (:tagged IS NOT 1 OR EXISTS (SELECT 1 FROM item_tags WHERE item_id = items.id))
       AND NOT EXISTS (SELECT 1 FROM rule_verdicts WHERE rule_id = :ruleId AND item_id = items.id)`,
    { ids: JSON.stringify(ids), owner, ruleId, savedBefore, tagged },
  );
  return JSON.parse(passed);
}
