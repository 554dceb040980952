import type { IndexPart } from "../../../store/search/entries.ts";
import { rowsWith } from "../../../store/search/postings.ts";
import { seqOf } from "../../../store/search/tokens.ts";
import { wordsStarting } from "../../../store/search/words.ts";
import type { Want } from "../query/wants.ts";
import { stemOf } from "../text/tokens.ts";

/** The items that hold every one of `wants`, in rising order. */
export function exactSeqs(index: IndexPart, wants: Want[], only?: number): number[] {
  let common: number[] | undefined;
  for (const want of wants) {
    const rows = rowsOf(index, want, only);
    const held = common && new Set(common);
    common = held ? rows.filter((row) => held.has(row)) : rows;
    if (!common.length) break;
  }
  return common?.map(seqOf) ?? [];
}

/** The rows that hold one want, in rising order. */
export function rowsOf(index: IndexPart, { words, stems, open }: Want, only?: number): number[] {
  if (!open) return rowsWith(index, { stems, only });
  const [before, start] = [stems.slice(0, -1), words.at(-1)!];
  // A stem can be shorter than what was typed: `runn*` must find "running", which the index has as "run".
  const shortStems = new Set(wordsStarting(index, start).map(stemOf).filter((stem) => !stem.startsWith(start)));
  const rows = [
    rowsWith(index, { stems: [...before, start], open, only }),
    ...[...shortStems].map((stem) => rowsWith(index, { stems: [...before, stem], only })),
  ];
  return [...new Set(rows.flat())].sort((a, b) => a - b);
}
