import type { Sighting } from "../../model/finding.ts";
import type { Reading } from "../../model/reading.ts";
import { findingsIn } from "../../store/findings.ts";
import { findReading } from "../../store/readings.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";

const POOR_CONFIDENCE = 0.4;

/** Queues a second reading by Ollama when `--smart` is on and the text, or any finding, is in serious doubt. */
export function rereadIfUnsure(pocket: Pocket, id: string, options: ReadOptions): void {
  const reading = (options.smart ?? pocket.config.ocr.smart) && findReading(pocket, id);
  if (!reading || reading.engine === "ollama") return;
  // A waiting title's confidence is not known until AniList has answered, and then this is asked again.
  const findings = findingsIn(pocket, id).filter((finding) => !finding.guess);
  const doubtful = findings.some(({ state, data }) => state === "review" && data.confidence < POOR_CONFIDENCE);
  const missed = findings.length === 0 && (options.mode ?? "auto") !== "auto";
  if (doubtful || missed || textConfidence(reading) < POOR_CONFIDENCE) {
    enqueue(pocket, { kind: "reread", item: id, payload: options, priority: options.priority });
  }
}

export interface Outcome {
  reading: Reading;
  findings: Sighting[];
}

/** A second reading wins only if it loses no accepted finding and is surer on the whole. */
export function isBetter(second: Outcome, first: Outcome): boolean {
  const accepted = ({ findings }: Outcome): number => findings.filter((finding) => !finding.needs_review).length;
  if (accepted(second) !== accepted(first)) return accepted(second) > accepted(first);
  if (second.findings.length + first.findings.length === 0) {
    return textConfidence(second.reading) > textConfidence(first.reading);
  }
  return meanConfidence(second.findings) > meanConfidence(first.findings);
}

function textConfidence({ lines, codes }: Reading): number {
  return lines.length === 0 && codes.length > 0 ? 1 : meanConfidence(lines);
}

function meanConfidence(things: { confidence: number }[]): number {
  return things.reduce((sum, { confidence }) => sum + confidence, 0) / (things.length || 1);
}
