import { TascaError } from "../model/errors.ts";

/** One entry of a list at the top of a JSON file, or one of its other top-level values. */
export interface Piece {
  /** The key that it stands under. Empty when the whole file is a list. */
  section: string;
  /** Its place in its list, from 1. Zero for a value that is not in a list. */
  number: number;
  /** Undefined when it is not valid JSON or is over the limit. */
  value: unknown;
  fault?: string;
}

export interface JsonLimits {
  import_mb: number;
  nesting_depth: number;
}

/** Cuts JSON into its entries as it arrives, so that a file of any size can be read and a broken entry spoils no other. */
export class JsonSplitter {
  readonly #structure = /["{}[\],:]/g;
  readonly #stringStop = /["\\]/g;
  #depth = 0;
  /** The depth at which commas part the entries of a list. Zero outside one. */
  #listDepth = 0;
  #inString = false;
  /** 1 when the last chunk ended on a backslash. */
  #escaped = 0;
  #section = "";
  #number = 0;
  #held: string | null = "";

  constructor(private readonly name: string, private readonly limits: JsonLimits) {}

  /** Whether the text so far stops in the middle. */
  get cutShort(): boolean {
    return this.#depth > 0;
  }

  *push(chunk: string): Generator<Piece> {
    let from = 0;
    let at = this.#escaped;
    while (at < chunk.length) {
      const pattern = this.#inString ? this.#stringStop : this.#structure;
      pattern.lastIndex = at;
      if (!pattern.test(chunk)) break;
      at = pattern.lastIndex;
      const mark = chunk[at - 1];
      if (mark === "\\") at++;
      else if (mark === '"') this.#inString = !this.#inString;
      else if (this.#isBoundary(mark)) {
        this.#hold(chunk.slice(from, at - 1));
        from = at;
        const piece = this.#cross(mark);
        if (piece) yield piece;
      }
    }
    this.#escaped = Math.max(0, at - chunk.length);
    this.#hold(chunk.slice(from));
  }

  /** Follows the depth, and says whether `mark` belongs to the file's outline as opposed to an entry. */
  #isBoundary(mark: string): boolean {
    const outline = this.#listDepth || 1;
    if (mark === "}" || mark === "]") return this.#depth-- === outline;
    if (mark === ",") return this.#depth === outline;
    if (mark === ":") return this.#depth === 1 && !this.#listDepth;
    if (++this.#depth > this.limits.nesting_depth) throw tooDeep(this.name, this.limits.nesting_depth);
    return this.#depth === 1 || (mark === "[" && this.#depth === 2 && !this.#listDepth);
  }

  #cross(mark: string): Piece | undefined {
    const text = this.#held;
    this.#held = "";
    if (mark === "[") [this.#listDepth, this.#number] = [this.#depth, 0];
    if (mark === ":") this.#section = String(this.#read(text).value);
    if ("[{:".includes(mark)) return;
    const piece = text?.trim() === ""
      ? undefined
      : { section: this.#section, number: this.#listDepth && ++this.#number, ...this.#read(text) };
    if (mark !== ",") this.#listDepth = 0;
    return piece;
  }

  #hold(text: string): void {
    if (this.#held === null) return;
    this.#held = this.#held.length + text.length > this.limits.import_mb * 1e6 ? null : this.#held + text;
  }

  #read(text: string | null): Pick<Piece, "value" | "fault"> {
    if (text === null) {
      return { value: undefined, fault: `It is over the limit of ${this.limits.import_mb} MB (limits.import_mb).` };
    }
    try {
      return { value: JSON.parse(text) };
    } catch {
      return { value: undefined, fault: "It is not valid JSON." };
    }
  }
}

export function tooDeep(name: string, depth: number): TascaError {
  return new TascaError("too_large", `${name} nests more than ${depth} levels deep (limits.nesting_depth).`);
}

export function cutShort(name: string): { entry: string; reason: string } {
  return {
    entry: `The rest of ${name}`,
    reason: "The file is cut short, or has a quote or bracket that is never closed.",
  };
}
