import assert from "node:assert/strict";
import * as fc from "fast-check";
import { htmlToMarkdown } from "../../../loaders/web/markdown.ts";
import { markdownToText } from "../../../loaders/web/plain_text.ts";

const convert = (html: string) => htmlToMarkdown(html, "https://shore.example/notes/");

const CASES = [
  ["links are absolute", `<a href="../a (1)">Tides</a>`, "[Tides](https://shore.example/a%20%281%29)"],
  ["script and in-page links are only text", `<a href="javascript:go()">Go</a> <a href="#top">up</a>`, "Go up"],
  ["emphasis hugs its words", "a<b> bold </b><i>x</i><i>y</i>", "a **bold** *xy*"],
  ["emphasis that could not parse is left off", "<b>Note:</b>mind", "Note:mind"],
  ["two line breaks end a paragraph", "a<br>b<br> <br>c", "a  \nb\n\nc"],
  ["only what could be misread is escaped", "<p>1. snake_case *x* &lt;b&gt;</p>", "1\\. snake_case \\*x\\* \\<b>"],
  ["lists nest and keep their start", `<ol start="3"><li>a<ul><li>b</ul><li>c</ol>`, "3. a\n   - b\n4. c"],
  ["a quote holds paragraphs", "<blockquote><p>a<p>b</blockquote>", "> a\n>\n> b"],
  ["code keeps its language", `<pre><code class="language-go">a\n  b &lt; c\n</code></pre>`, "```go\na\n  b < c\n```"],
  ["code keeps its lines, however they end", "<pre>a\rb\r\nc</pre>", "```\na\nb\nc\n```"],
  ["a fence outgrows the fences inside it", "<pre>```\nx</pre>", "````\n```\nx\n````"],
  [
    "highlighted lines lose their numbers",
    `<pre><span class="line"><span class="lineno">1</span>a</span><span class="line">b</span></pre>`,
    "```\na\nb\n```",
  ],
  [
    "a table keeps its columns across spans",
    `<table><tr><th>A<th>B</tr><tr><td rowspan="2">1<td>x|y</tr><tr><td>z</tr></table>`,
    "| A | B |\n| --- | --- |\n| 1 | x\\|y |\n|  | z |",
  ],
  ["a layout table is only its contents", "<table><tr><td><h2>A</h2><td>b</table>", "## A\n\nb"],
  [
    "a late-loading picture gives its real address, and a tracker nothing",
    `<img src="data:image/gif;base64,R0" data-src="a.jpg" alt="Quay"><img src="t.gif" width="1">`,
    "![Quay](https://shore.example/notes/a.jpg)",
  ],
  [
    "a linked card links its heading",
    `<a href="/mug"><h3>Mug</h3><p>€9</p></a>`,
    "### [Mug](https://shore.example/mug)\n\n€9",
  ],
  ["labels are set apart, and split words are not", "<span>New</span><span>M</span><span>ugs</span>", "New Mugs"],
  ["a stray CDATA mark does not swallow the page", "<![CDATA[ <br><p>Kept</p>", "Kept"],
];

for (const [behaviour, html, markdown] of CASES) Deno.test(behaviour, () => assert.equal(convert(html), markdown));

Deno.test("plain text has no markup, targets or pictures", () => {
  const markdown = "## A **b**\n\n[c](https://x.example) ![d](e.png)\n\n- f\n- `g`\n\n| h | i |\n|-|-|\n| j | k |";
  assert.equal(markdownToText(markdown), "A b\n\nc\n\nf\ng\n\nh\ti\nj\tk");
});

Deno.test("any text survives the trip through markdown", async () => {
  const unit = fc.constantFrom(..."ab1 .)*_`[]()<>&#;!~-+=|\\:");
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 16 }), (text) => {
      const html = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      assert.equal(markdownToText(convert(`<p>${html}</p>`)), text.replace(/ +/g, " ").trim());
    }),
    { seed: 7, numRuns: 1500 },
  );
});
