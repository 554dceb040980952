import * as fc from "fast-check";

/** Checks `holds` for a fixed run of values, so that a failure is the same on every machine. */
export function always<Value>(values: fc.Arbitrary<Value>, holds: (value: Value) => void, numRuns = 300) {
  return fc.assert(fc.property(values, (value) => void holds(value)), { seed: 9, numRuns });
}

/** Text made of these pieces and of stray characters, which reaches far more rules than random text does. */
export function jumbleOf(...pieces: string[]) {
  const stray = fc.oneof(fc.string({ unit: "binary", maxLength: 2 }), fc.constantFrom("\ud83d", "\0", "\r", "\u2028"));
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, { arbitrary: stray, weight: 1 });
  return fc.array(piece, { maxLength: 24, size: "max" }).map((chosen) => chosen.join(""));
}
