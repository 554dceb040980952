/** A rectangle in pixels of the upright image, measured from its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Word {
  text: string;
  box: Box;
  /** From 0 to 1. */
  confidence: number;
  /** The word holds, or may hold, a number that the engine could not read for certain. */
  doubtful?: boolean;
}

export interface Line {
  text: string;
  box: Box;
  /** From 0 to 1. */
  confidence: number;
  /** `text` split at its spaces. Absent when the engine gives no word positions. */
  words?: Word[];
}

/** The text of a QR code, and where it is. */
export interface Code {
  text: string;
  box: Box;
}

/** Text with its layout: what extractors work on. Lines are in reading order, one column after another. */
export interface Layout {
  width: number;
  height: number;
  lines: Line[];
  codes: Code[];
  /** True when the text was typed, not recognised, so that every character is as its author meant it. */
  typed?: boolean;
}

export const ENGINES = ["local", "google", "ollama"] as const;
export type EngineName = typeof ENGINES[number];

/** What an engine read in one image. */
export interface Reading extends Layout {
  engine: EngineName;
}
