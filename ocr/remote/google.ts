import { createVision, type VisionWord } from "../../clients/google_vision.ts";
import type { Http } from "../../clients/http/client.ts";
import type { Config } from "../../model/config/schema.ts";
import type { Word } from "../../model/reading.ts";
import { boxBetween, union } from "../layout/boxes.ts";
import { withDoubts } from "../layout/doubt.ts";
import { linesOf } from "../layout/lines.ts";
import { type RemoteEngine, stacked, UNSCORED } from "./engine.ts";

const LINE_ENDS = ["EOL_SURE_SPACE", "LINE_BREAK", "HYPHEN"];
/** Vision scores clean print lower than the local engine does. */
const SURE_DIGIT = 0.8;

export function createGoogleEngine(config: Config, http: Http): RemoteEngine {
  const vision = createVision(config.google_vision, http);
  return async ({ jpeg, box }, options) => {
    const { text, paragraphs } = await vision.read(jpeg, options);
    if (!paragraphs.length) return stacked(text.split("\n"), box);
    const runs = paragraphs.flatMap((words) => runsOf(words, box.y));
    return linesOf(runs.map((run) => withDoubts(run, SURE_DIGIT)));
  };
}

/** Vision makes a word of each punctuation mark. Only its breaks tell where the spaces and line ends are. */
function runsOf(pieces: VisionWord[], top: number): Word[][] {
  const runs: Word[][] = [[]];
  let open: Word[] = [];
  for (const piece of pieces) {
    const ending = piece.symbols.at(-1)?.property?.detectedBreak?.type ?? "";
    open.push(wordOf(piece, top, ending === "HYPHEN" ? "-" : ""));
    if (!ending && piece !== pieces.at(-1)) continue;
    runs.at(-1)!.push({
      text: open.map(({ text }) => text).join(""),
      box: union(open.map(({ box }) => box)),
      confidence: Math.min(...open.map(({ confidence }) => confidence)),
    });
    open = [];
    if (LINE_ENDS.includes(ending)) runs.push([]);
  }
  return runs.map((run) => run.filter(({ text }) => text));
}

function wordOf({ symbols, boundingBox: { vertices } }: VisionWord, top: number, suffix: string): Word {
  const [xs, ys] = [vertices.map(({ x }) => x), vertices.map(({ y }) => top + y)];
  return {
    text: symbols.map(({ text }) => text).join("") + suffix,
    box: boxBetween(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)),
    confidence: Math.min(1, ...symbols.map(({ confidence }) => confidence ?? UNSCORED)),
  };
}
