import type { AnimeFinding, Extraction, RecipeFinding, UrlFinding } from "../../model/finding.ts";
import { csvRow } from "../csv_writer.ts";

// The files of `digest --output`, in the shapes that paku writes.

export const OUTPUT_FORMATS = ["json", "txt", "csv"] as const;
export type OutputFormat = typeof OUTPUT_FORMATS[number];

/** The files that describe a whole batch. No input's own file may take one of these names. */
export const BATCH_STEMS = ["urls", "anime_titles", "recipe_titles", "anime_export", "review_queue"];

export interface Digested extends Extraction {
  input: string;
  text: string;
  engine: string | null;
  extracted_at: string;
}

type Tagged =
  | ({ extractor: "url" } & UrlFinding)
  | ({ extractor: "anime" } & AnimeFinding)
  | ({ extractor: "recipe" } & RecipeFinding);

/** The content of an input's own file, or null if it has none in this format. */
export function inputFile(digested: Digested, format: OutputFormat): string | null {
  const { input, content_type, text, engine, extracted_at, recipe } = digested;
  const extractions = findingsOf(digested);
  switch (format) {
    case "json":
      return json({
        screenshot: input,
        content_type,
        ocr_text: text,
        engine,
        extracted_at,
        extraction: extractions[0] ?? null,
        extractions,
      });
    case "txt":
      return lines(extractions.map((finding) => nameOf(finding) + (finding.needs_review ? " [needs review]" : "")));
    case "csv": {
      const rows = recipe?.ingredients.map(({ name, quantity, quantity_max, unit, notes, doubtful }) => [
        name,
        quantity_max === null ? quantity : `${quantity}-${quantity_max}`,
        unit,
        [notes, doubtful && "amount needs review"].filter(Boolean).join("; "),
      ]);
      return rows ? [["ingredient", "quantity", "unit", "notes"], ...rows].map(csvRow).join("") : null;
    }
  }
}

/** The batch's accepted links, anime titles and recipe titles, by file name. */
export function listFiles(batch: Extraction[]): Record<string, string> {
  const accepted = batch.flatMap(findingsOf).filter((finding) => !finding.needs_review);
  const list = (kind: Tagged["extractor"]): string => {
    const names = accepted.filter(({ extractor }) => extractor === kind).map(nameOf);
    return lines([...new Set(names)].filter((name) => name !== UNTITLED).sort());
  };
  return { "urls.txt": list("url"), "anime_titles.txt": list("anime"), "recipe_titles.txt": list("recipe") };
}

export function reviewQueueFile(batch: (Extraction & { input: string })[]): string {
  return json(
    batch.flatMap((digested) =>
      findingsOf(digested).filter((finding) => finding.needs_review).map((finding) => ({
        screenshot: digested.input,
        ...finding,
      }))
    ),
  );
}

/** Every finding, those of the input's main kind first. */
export function findingsOf({ content_type, urls, anime, recipe }: Extraction): Tagged[] {
  const all: Tagged[] = [
    ...urls.map((finding) => ({ extractor: "url" as const, ...finding })),
    ...anime.map((finding) => ({ extractor: "anime" as const, ...finding })),
    ...recipe ? [{ extractor: "recipe" as const, ...recipe }] : [],
  ];
  return all.sort((a, b) => Number(b.extractor === content_type) - Number(a.extractor === content_type));
}

const UNTITLED = "Untitled recipe";

export function nameOf(finding: Tagged): string {
  if (finding.extractor === "url") return finding.resolved_url ?? finding.raw_text;
  return finding.extractor === "anime" ? finding.canonical_title ?? finding.raw_title : finding.title ?? UNTITLED;
}

function lines(entries: string[]): string {
  return entries.map((entry) => `${entry.replace(/\s+/g, " ")}\n`).join("");
}

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
