/** Items in rising order, each with a score. Typed arrays, as a common word has tens of thousands. */
export interface Scores {
  seqs: Uint32Array;
  values: Float32Array;
}

export interface Ranked {
  seq: number;
  score: number;
}

const NO_SCORES: Scores = { seqs: new Uint32Array(), values: new Float32Array() };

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

/** The scores of those items that are not in `seqs`, which is in rising order. */
export function without(scores: Scores, seqs: Uint32Array): Scores {
  if (!seqs.length) return scores;
  return atLeast(
    merge(scores, { seqs, values: new Float32Array(seqs.length).fill(-Infinity) }, "sum"),
    -Number.MAX_VALUE,
  );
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
  const { seqs: aSeqs, values: aValues } = a;
  const { seqs: bSeqs, values: bValues } = b;
  const either = how !== "common";
  const best = how === "best";
  if (!aSeqs.length || !bSeqs.length) return either ? (aSeqs.length ? a : b) : NO_SCORES;
  const room = either ? aSeqs.length + bSeqs.length : Math.min(aSeqs.length, bSeqs.length);
  const seqs = new Uint32Array(room);
  const values = new Float32Array(room);
  let i = 0, j = 0, count = 0;
  while (i < aSeqs.length && j < bSeqs.length) {
    const left = aSeqs[i], right = bSeqs[j];
    seqs[count] = Math.min(left, right);
    if (left < right) values[count] = aValues[i++];
    else if (right < left) values[count] = bValues[j++];
    else values[count] = best ? Math.max(aValues[i++], bValues[j++]) : aValues[i++] + bValues[j++];
    if (either || left === right) count++;
  }
  if (either) {
    const [rest, from] = i < aSeqs.length ? [a, i] : [b, j];
    seqs.set(rest.seqs.subarray(from), count);
    values.set(rest.values.subarray(from), count);
    count += rest.seqs.length - from;
  }
  return { seqs: seqs.subarray(0, count), values: values.subarray(0, count) };
}
