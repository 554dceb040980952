import { createHash } from "node:crypto";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Loaded } from "../../loaders/loader.ts";
import { readPage } from "../../loaders/web/read_page.ts";
import { TascaError } from "../../model/errors.ts";

export interface Sample<Label> {
  id: string;
  url: URL;
  html: string;
  label: Label;
  /** True for about a third of the sites. docs/benchmarks.md says how far each set kept them out of tuning. */
  heldBack: boolean;
}

export function sampleOf<Label>(id: string, address: string, file: string, label: Label): Sample<Label> {
  const url = new URL(address);
  const html = new TextDecoder().decode(gunzipSync(Deno.readFileSync(file)));
  return { id, url, html, label, heldBack: createHash("sha256").update(url.hostname).digest()[0] % 3 === 0 };
}

/** The pages of a set that keeps its labels in `ground-truth.json`. */
export function samplesOf<Label extends { url: string }>(corpus: string, set: string): Sample<Label>[] {
  const labels: Record<string, Label> = JSON.parse(Deno.readTextFileSync(join(corpus, set, "ground-truth.json")));
  return Object.entries(labels).map(([id, label]) =>
    sampleOf(id, label.url, join(corpus, set, "html", `${id}.html.gz`), label)
  );
}

/** What Tasca reads from a page. A refusal is scored as empty output. */
export function readOrNull({ url, html }: Sample<unknown>): Loaded | null {
  try {
    return readPage({ url, html });
  } catch (error) {
    if (error instanceof TascaError) return null;
    throw error;
  }
}
