import assert from "node:assert/strict";
import * as fc from "fast-check";
import { blocksOf } from "../../../loaders/pdf/blocks.ts";
import { columnsOf } from "../../../loaders/pdf/order.ts";

const run = (text: string, left: number, right: number, baseline: number) => ({
  text,
  left,
  right,
  baseline,
  size: 10,
  turn: 0,
});
const order = (runs: ReturnType<typeof run>[]) => columnsOf(runs).flat(2).map(({ text }) => text).join(" ");

Deno.test("a line across the page parts the columns above it from those below", () => {
  const band = (name: string, top: number) =>
    [0, 1].flatMap((row) => [
      run(`${name}-left${row}`, 50, 280, top + 12 * row),
      run(`${name}-right${row}`, 300, 550, top + 12 * row),
    ]);
  assert.equal(
    order([...band("a", 100), run("caption", 50, 550, 150), ...band("b", 200)]),
    "a-left0 a-left1 a-right0 a-right1 caption b-left0 b-left1 b-right0 b-right1",
  );
});

Deno.test("two columns' lines that OCR joined are parted at the gutter", () => {
  const joined = { ...run("two five", 50, 550, 112), seams: [{ after: 1, from: 290, to: 300 }] };
  const others = [
    run("one", 50, 290, 100),
    run("four", 300, 550, 100),
    run("three", 50, 290, 124),
    run("six", 300, 550, 124),
  ];
  assert.equal(order([joined, ...others]), "one two three four five six");
});

Deno.test("no layout loses or repeats text", async () => {
  const place = fc.tuple(fc.constantFrom(50, 60, 300, 420), fc.nat(300), fc.nat(30));
  await fc.assert(
    fc.property(fc.array(place, { maxLength: 60, size: "max" }), (places) => {
      const runs = places.map(([left, width, row], index) => run(`w${index}`, left, left + width, row * 12));
      assert.deepEqual(order(runs).split(" ").filter(Boolean).sort(), runs.map(({ text }) => text).sort());
    }),
    { seed: 3 },
  );
});

Deno.test("lines in a fixed-width font keep their indents, as code", () => {
  const code = [run("if (tide) {", 50, 116, 130), run("open();", 62, 104, 142), run("}", 50, 56, 154)];
  const prose = [run("For example:", 50, 110, 100), run("And so on.", 50, 100, 184)];
  const blocks = blocksOf(columnsOf([...prose, ...code.map((line) => ({ ...line, monospace: true }))]));
  assert.deepEqual(blocks[1], { code: "if (tide) {\n  open();\n}" });
});
