import { type CountedRule, type Rule, type RuleEvent, RuleSchema } from "../../model/rule.ts";
import type { Scope } from "../scope.ts";

type Row = Omit<Rule, "tags"> & { tags: string };

const FIELDS = Object.keys(RuleSchema.shape);
const SELECT = `SELECT ${FIELDS.join(", ")} FROM rules WHERE owner = ?`;
const ASSIGNMENTS = FIELDS.filter((name) => name !== "id").map((name) => `${name} = :${name}`).join(", ");

function ruleOf(row: Row): Rule {
  const { enabled, archive, favorite, tags } = row;
  return { ...row, enabled: !!enabled, archive: !!archive, favorite: !!favorite, tags: JSON.parse(tags) };
}

export function listRules({ db, owner }: Scope): CountedRule[] {
  const counting = "SELECT count(*) FROM rule_verdicts WHERE rule_id = ? AND acted";
  return db.all<Row>(`${SELECT} ORDER BY created_at, rowid`, owner)
    .map((row) => ({ ...ruleOf(row), item_count: db.column<number>(counting, row.id)[0] }));
}

/** Those that are switched on, oldest first. */
export function rulesFor({ db, owner }: Scope, event: RuleEvent): Rule[] {
  return db.all<Row>(`${SELECT} AND event = ? AND enabled ORDER BY created_at, rowid`, owner, event).map(ruleOf);
}

export function findRule({ db, owner }: Scope, id: string): Rule | undefined {
  return db.all<Row>(`${SELECT} AND id = ?`, owner, id).map(ruleOf)[0];
}

export function saveRule({ db, owner }: Scope, rule: Rule): void {
  db.run(
    `INSERT INTO rules (owner, ${FIELDS.join(", ")}) VALUES (:owner, ${FIELDS.map((name) => `:${name}`).join(", ")})
     ON CONFLICT DO UPDATE SET ${ASSIGNMENTS}
     WHERE owner = :owner`,
    { ...rule, tags: JSON.stringify(rule.tags), owner },
  );
}

export function setRuleError({ db, owner }: Scope, id: string, error: string | null): void {
  db.run("UPDATE rules SET error = :error WHERE id = :id AND owner = :owner AND error IS NOT :error", {
    id,
    owner,
    error,
  });
}

export function deleteRuleRow({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM rules WHERE id = ? AND owner = ?", id, owner);
}

/** Who waits for an event: the id of each webhook, and a null if any rule does. It runs for every item of an import. */
export function waitingFor({ db, owner }: Scope, event: string): (string | null)[] {
  return db.column(
    `SELECT NULL WHERE EXISTS (SELECT 1 FROM rules WHERE owner = ?1 AND event = ?2 AND enabled)
     UNION ALL SELECT id FROM webhooks WHERE owner = ?1 AND enabled AND instr(events, ?2)`,
    owner,
    event,
  );
}
