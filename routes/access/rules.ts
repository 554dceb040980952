import { API_RULES } from "./api_rules.ts";
import { PAGE_RULES } from "./page_rules.ts";

/** `members` are admins and users. `signed_in` adds guests. A route for `anyone` checks any secret of its own. */
export type Audience = "anyone" | "signed_in" | "members" | "admins";

/** Each line is a path and the methods that the rule covers. */
export type Rules = Record<Audience, string>;

function entriesOf(rules: Rules, prefix: string): [string, Audience][] {
  return Object.entries(rules).flatMap(([audience, lines]) =>
    lines.trim().split("\n").flatMap((line) => {
      const [path, ...methods] = line.trim().split(" ");
      return methods.map((method): [string, Audience] => [`${method} ${prefix}${path}`, audience as Audience]);
    })
  );
}

/** Who may call each route, by its method and path. */
export const RULES: ReadonlyMap<string, Audience> = new Map([
  ...entriesOf(PAGE_RULES, ""),
  ...entriesOf(API_RULES, "/api/v1"),
]);
