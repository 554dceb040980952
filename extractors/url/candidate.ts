import type { UrlFinding } from "../../model/finding.ts";
import type { Box } from "../../model/reading.ts";
import { type Doubt, LINK_REASONS } from "./reasons.ts";

/** A link as one rule saw it, before it is weighed against the rest of the screen. */
export interface Candidate {
  url: string | null;
  raw: string;
  tier: UrlFinding["extraction_tier"];
  boxes: Box[];
  /** How sure OCR was of its letters, from 0 to 1. */
  legibility: number;
  /** It was typed or decoded, so no letter can have been misread. */
  exact: boolean;
  doubt?: Doubt;
}

/** Whether some text is a link, may be one, or is something else. */
export type Verdict = "link" | "unsure" | "other";

const TIER_CONFIDENCE = { 1: 0.98, 2: 0.9, 3: 0.85, 4: 0.4 };
const DOUBTED = 0.6;

export function findingOf({ url, raw, tier, boxes, legibility, doubt }: Candidate): UrlFinding {
  const confidence = TIER_CONFIDENCE[tier] * (0.75 + 0.25 * legibility) * (doubt ? DOUBTED : 1);
  return {
    resolved_url: url,
    raw_text: raw,
    extraction_tier: tier,
    confidence: Number(confidence.toFixed(2)),
    needs_review: doubt !== undefined,
    ...(doubt && { reason: LINK_REASONS[doubt] }),
    boxes,
  };
}
