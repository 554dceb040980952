import { type Heading, headingOf } from "../line/headings.ts";
import type { Row } from "../rows/row.ts";

export interface Section {
  kind: Exclude<Heading, "group"> | "intro";
  heading: Row | null;
  rows: Row[];
}

/** The rows cut at their main headings. The first section is whatever stands before any heading. */
export function sectionsOf(rows: Row[]): Section[] {
  const sections: Section[] = [{ kind: "intro", heading: null, rows: [] }];
  for (const row of rows) {
    const kind = headingOf(row.text);
    const current = sections[sections.length - 1];
    if (!kind || kind === "group") current.rows.push(row);
    // A heading straight after "Ingredients" is the next tab, not the next section.
    else if (kind === "ingredients" || current.kind !== "ingredients" || current.rows.length) {
      sections.push({ kind, heading: row, rows: [] });
    }
  }
  return sections;
}
