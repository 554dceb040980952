import type { ErrorCode } from "../../model/errors.ts";
import type { Layout } from "../../model/reading.ts";
import type { Source } from "../picture/check.ts";
import type { Slice } from "../picture/slices.ts";

/** All that a worker learns about an image. Boxes are in pixels of `layout`, which may be a reduced copy. */
export interface Examined {
  layout: Layout;
  /** The size of the upright original. */
  width: number;
  height: number;
  slices: Slice[];
  takenAt: string | null;
  thumbnail: Uint8Array;
  display: Uint8Array | null;
  fingerprint: string;
}

/** What a worker can be asked, and what it answers. `slice` is `read` with the text left to another engine. */
export interface Results {
  read: Examined;
  slice: Examined;
  preview: Uint8Array;
}

export interface Task<Kind extends keyof Results = keyof Results> extends Source {
  kind: Kind;
}

export type Outcome = { result: Results[keyof Results] } | { failure: { code: ErrorCode; message: string } };

/** `working` is a sign of life: a long image on a slow machine is not a hang. */
export type Message = "working" | Outcome & { residentBytes: number };
