import { findingsOf, nameOf } from "../../formats/digest/files.ts";
import { TITLE_REASONS } from "../../model/anime.ts";
import type { DigestResult } from "../../model/digest.ts";
import { counted } from "../terminal.ts";
import { duration } from "./progress.ts";

const LABELS = { url: "link", anime: "anime", recipe: "recipe" };

function isWaiting({ reason }: { reason?: string }): boolean {
  return reason === TITLE_REASONS.waiting;
}

/** One input and what it held, for a person to read. */
export function describeResult(result: DigestResult): string {
  const findings = findingsOf(result).map((finding) => {
    const size = finding.extractor === "recipe" ? ` (${counted(finding.ingredients.length, "ingredient")})` : "";
    const doubt = isWaiting(finding)
      ? "  [waiting for AniList]"
      : finding.needs_review
      ? `  [review: ${finding.reason}]`
      : "";
    return `  ${LABELS[finding.extractor].padEnd(7)}${nameOf(finding)}${size}${doubt}`;
  });
  const plain = `  saved  ${result.waiting ? "(not loaded yet)" : result.text ? result.title : "(no text)"}`;
  const heading = result.status === "duplicate" ? `${result.input} (already saved)` : result.input;
  return [heading, ...findings.length ? findings : [plain]].join("\n");
}

/** Counts what a batch gave, without keeping its results. */
export class Tally {
  readonly statuses = { saved: 0, duplicate: 0, failed: 0 };
  readonly #started = performance.now();
  readonly #types = { url: 0, anime: 0, recipe: 0, unknown: 0 };
  readonly #accepted = { url: 0, anime: 0, recipe: 0 };
  readonly #reasons = new Map<string, number>();
  #unloaded = 0;

  add(result: DigestResult): void {
    this.statuses[result.status]++;
    if (result.status === "failed") return;
    this.#types[result.content_type]++;
    if (result.waiting) this.#unloaded++;
    for (const { extractor, needs_review, reason = "" } of findingsOf(result)) {
      if (needs_review) this.#reasons.set(reason, (this.#reasons.get(reason) ?? 0) + 1);
      else this.#accepted[extractor]++;
    }
  }

  summary(): string {
    const { saved, duplicate, failed } = this.statuses;
    const { url, anime, recipe } = this.#accepted;
    const unconfirmed = this.#reasons.get(TITLE_REASONS.waiting) ?? 0;
    const unsure = [...this.#reasons.values()].reduce((sum, count) => sum + count, 0) - unconfirmed;
    const waiting = [unconfirmed && counted(unconfirmed, "title"), this.#unloaded && counted(this.#unloaded, "page")]
      .filter(Boolean).join(" and ");
    const inputs = [`${saved} saved`, duplicate && `${duplicate} already in the pocket`, failed && `${failed} failed`];
    return [
      `${inputs.filter(Boolean).join(", ")} in ${duration(performance.now() - this.#started)}.`,
      url + anime + recipe > 0 && `Found ${counted(url, "link")}, ${anime} anime and ${counted(recipe, "recipe")}.`,
      unsure > 0 && `${counted(unsure, "finding needs", "findings need")} a look: run "tasca serve" and open Review.`,
      waiting && `Waiting for the network: ${waiting}. Run this again, or "tasca serve", when you are online.`,
    ].filter(Boolean).join("\n");
  }

  /** The longer account of `--report`. */
  report(): string {
    const rows = (counts: Iterable<[string, number]>): string[] =>
      [...counts].map(([name, count]) => `${String(count).padStart(6)}  ${name}`);
    return [
      "Inputs by content type",
      ...rows(Object.entries(this.#types)),
      "Findings accepted",
      ...rows(Object.entries(this.#accepted)),
      "Findings for review",
      ...rows(this.#reasons.size ? this.#reasons : [["none", 0]]),
    ].join("\n");
  }
}
