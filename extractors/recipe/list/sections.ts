import { type Heading, headingOf } from "../line/headings.ts";
import { roleOf } from "../rows/role.ts";
import type { Row } from "../rows/row.ts";

export interface Section {
  kind: Exclude<Heading, "group"> | "intro";
  heading: Row | null;
  rows: Row[];
}

const NUTRITION = /nutri/i;

function isMeasured(row: Row): boolean {
  return roleOf(row) === "measured";
}

/** The rows cut at their main headings. The first section is whatever stands before any heading. */
export function sectionsOf(rows: Row[]): Section[] {
  const sections: Section[] = [{ kind: "intro", heading: null, rows: [] }];
  for (const row of rows) {
    const kind = headingOf(row.text);
    const current = sections[sections.length - 1];
    // "Notes" or "Description" above any recipe heading names the app or the introduction, and ends nothing.
    const endsNothing = kind === "other" && current.kind === "intro" && !current.rows.some(isMeasured) &&
      !NUTRITION.test(row.text);
    if (!kind || kind === "group" || endsNothing) current.rows.push(row);
    // A heading straight after "Ingredients" is the next tab, not the next section.
    else if (kind === "ingredients" || current.kind !== "ingredients" || current.rows.length) {
      sections.push({ kind, heading: row, rows: [] });
    }
  }
  return sections;
}

/** The same heading over two lists starts a second recipe; "Ingredients for the sauce" only starts a part. */
export function holdsTwoRecipes(sections: Section[], listed: ReadonlySet<Row>): boolean {
  const headings = sections.filter(({ kind, rows }) => kind === "ingredients" && rows.some((row) => listed.has(row)))
    .map(({ heading }) => heading?.text.toLowerCase());
  return new Set(headings).size < headings.length;
}
