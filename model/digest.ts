import type { Extraction } from "./finding.ts";

/** What became of one input. `digest --json` prints these, one a line. */
export interface DigestResult extends Extraction {
  /** The path as given, or as found under a given folder. */
  input: string;
  /** Null when the input could not be taken at all. */
  id: string | null;
  status: "saved" | "duplicate" | "failed";
  error: string | null;
  /** Set when the input is saved, but cannot be read until Tasca is online. */
  waiting?: true;
  title: string | null;
  /** All the text that was read. */
  text: string;
}
