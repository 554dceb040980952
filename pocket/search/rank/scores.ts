/** Items in rising order, each with a score. Typed arrays, as a common word has tens of thousands. */
export interface Scores {
  seqs: Uint32Array;
  values: Float32Array;
}

export interface Ranked {
  seq: number;
  score: number;
}

export const NO_SCORES: Scores = { seqs: new Uint32Array(), values: new Float32Array() };

/** The items of any list, with their scores added up. */
export function sumOf(lists: Scores[]): Scores {
  return shortestFirst(lists).reduce((a, b) => merge(a, b, "sum"), NO_SCORES);
}

/** The items of any list, each with its best score. */
export function bestOf(lists: Scores[]): Scores {
  return shortestFirst(lists).reduce((a, b) => merge(a, b, "best"), NO_SCORES);
}

/** The items that are in every list, with their scores added up. */
export function commonTo(lists: Scores[]): Scores {
  return lists.length ? shortestFirst(lists).reduce((a, b) => merge(a, b, "common")) : NO_SCORES;
}

export function scaled({ seqs, values }: Scores, factor: number): Scores {
  const products = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) products[at] = values[at] * factor;
  return { seqs, values: products };
}

/** The scores of those items that are in `seqs`, which is in rising order. */
export function within(scores: Scores, seqs: ArrayLike<number>): Scores {
  return merge(scores, { seqs: new Uint32Array(seqs), values: new Float32Array(seqs.length) }, "common");
}

export function atLeast({ seqs, values }: Scores, least: number): Scores {
  const kept = { seqs: new Uint32Array(seqs.length), values: new Float32Array(seqs.length) };
  let count = 0;
  for (let at = 0; at < seqs.length; at++) {
    if (values[at] < least) continue;
    kept.seqs[count] = seqs[at];
    kept.values[count++] = values[at];
  }
  return { seqs: kept.seqs.subarray(0, count), values: kept.values.subarray(0, count) };
}

/** An item's score, or 0 if it is not in the list. */
export function scoreOf({ seqs, values }: Scores, seq: number): number {
  let [low, high] = [0, seqs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (seqs[middle] < seq) low = middle + 1;
    else high = middle;
  }
  return seqs[low] === seq ? values[low] : 0;
}

/** The `count` best, best first. Among equals, the later save wins. */
export function topOf({ seqs, values }: Scores, count: number): Ranked[] {
  let best: Ranked[] = [];
  let floor = -Infinity;
  const trim = (): Ranked[] => best.sort(byScore).slice(0, count);
  for (let at = seqs.length - 1; at >= 0; at--) {
    if (values[at] <= floor) continue;
    if (best.push({ seq: seqs[at], score: values[at] }) < 2 * count) continue;
    best = trim();
    floor = best[count - 1].score;
  }
  return trim();
}

export function byScore(a: Ranked, b: Ranked): number {
  return b.score - a.score || b.seq - a.seq;
}

function shortestFirst(lists: Scores[]): Scores[] {
  return lists.toSorted((a, b) => a.seqs.length - b.seqs.length);
}

function merge(a: Scores, b: Scores, how: "sum" | "best" | "common"): Scores {
  const [common, best] = [how === "common", how === "best"];
  const [aCount, bCount] = [a.seqs.length, b.seqs.length];
  if (!aCount || !bCount) return common ? NO_SCORES : aCount ? a : b;
  const room = common ? Math.min(aCount, bCount) : aCount + bCount;
  const [seqs, values] = [new Uint32Array(room), new Float32Array(room)];
  let [i, j, count] = [0, 0, 0];
  while (common ? i < aCount && j < bCount : i < aCount || j < bCount) {
    const left = i < aCount ? a.seqs[i] : Infinity;
    const right = j < bCount ? b.seqs[j] : Infinity;
    const x = left <= right ? a.values[i++] : 0;
    const y = right <= left ? b.values[j++] : 0;
    if (common && left !== right) continue;
    seqs[count] = Math.min(left, right);
    values[count++] = best ? Math.max(x, y) : x + y;
  }
  return { seqs: seqs.subarray(0, count), values: values.subarray(0, count) };
}
