import assert from "node:assert/strict";
import * as fc from "fast-check";
import { codeBlock, hashtagsIn, typedToMarkdown } from "../../../loaders/sources/shared/typed_text.ts";
import { markdownToText } from "../../../loaders/web/plain_text.ts";

Deno.test("typed text keeps its lines and gains no markup", () => {
  assert.equal(
    typedToMarkdown("# 1 tip\r\n- 2*3 eggs\n1. stir\n\n\n#food see https://a.example/x_(y)_z."),
    "\\# 1 tip  \n\\- 2\\*3 eggs  \n1\\. stir\n\n#food see <https://a.example/x_(y)_z>.",
  );
});

Deno.test("whatever is typed reads back the same", async () => {
  const piece = fc.constantFrom(..."*_`#>-+=|:~[]()!\\<&;. a1", "&amp;", "<b>", "---", "```", "1.");
  const line = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join("").trim()).filter(Boolean);
  await fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
      assert.equal(markdownToText(typedToMarkdown(lines.join("\n"))), lines.join("\n"));
    }),
    { seed: 3, numRuns: 2000 },
  );
});

Deno.test("hashtags are words, not numbers or parts of addresses", () => {
  assert.deepEqual(hashtagsIn("#1 #ramen #拉麵 #ramen https://a.example/#top a#b"), ["ramen", "拉麵"]);
});

Deno.test("code that holds a fence gets a longer one", () => {
  assert.equal(codeBlock("```\nx\n", "md"), "````md\n```\nx\n````");
});
