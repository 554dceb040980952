import assert from "node:assert/strict";
import * as fc from "fast-check";
import { decodeText } from "../../clients/text.ts";
import { extractText } from "../../extractors/extract.ts";
import { isoTime } from "../../formats/feeds/values.ts";
import { contentKind } from "../../loaders/content_kind.ts";
import { isoDate as postDate } from "../../loaders/sources/shared/fields.ts";
import { isoDate as pageDate } from "../../loaders/web/metadata.ts";
import { markdownToText } from "../../loaders/web/plain_text.ts";
import { fileType } from "../../pocket/capture/file_type.ts";
import { looksLikeCode, readCode } from "../../pocket/notes/code.ts";
import { likeness } from "../../pocket/titles/likeness.ts";
import { nameOf } from "../../pocket/titles/names.ts";
import { always, jumbleOf } from "./support.ts";

// deno-fmt-ignore
const CAPTION = [
  "\n", "\n", " ", "Ingredients:\n", "200 g flour\n", "2 eggs\n", "Sale q.b.", "½", "- ", "1. ", "Anime: ", "Frieren", '"',
  "#anime", "Season 2", "https://", "example.com", "/a", "github.com/ada/engine", "…", "Liked by ada", "🍝", "Ragù",
];

Deno.test("any caption gives findings that survive JSON, with a reason exactly when in review", () =>
  always(jumbleOf(...CAPTION), (text) => {
    const { urls, anime, recipe, content_type } = extractText(text);
    const findings = [...urls, ...anime, ...recipe ? [recipe] : []];
    assert.equal(content_type === "unknown", findings.length === 0);
    for (const { confidence, needs_review, reason } of findings) {
      assert.ok(confidence >= 0 && confidence <= 1);
      assert.equal(needs_review, reason !== undefined);
    }
    JSON.stringify(findings, (_, value) => (assert.ok(typeof value !== "number" || Number.isFinite(value)), value));
  }));

Deno.test("a caption reads the same with a byte order mark, CRLF and decomposed accents", () =>
  always(fc.array(fc.constantFrom(...CAPTION), { maxLength: 20, size: "max" }), (pieces) => {
    const text = pieces.join("");
    assert.deepEqual(extractText(`\ufeff${text.replaceAll("\n", "\r\n").normalize("NFD")}`), extractText(text));
  }, 150));

const TITLE = jumbleOf(
  "Attack",
  " on ",
  "Titan",
  " ",
  ": ",
  "Season ",
  "2",
  "II",
  "(2019)",
  "The Movie",
  "進撃",
  "ō",
  "-",
);

Deno.test("two titles are as alike one way round as the other, and no title is more like one than itself", () =>
  always(fc.tuple(TITLE, TITLE), ([a, b]) => {
    const score = (one: string, other: string) => likeness(nameOf(one), nameOf(other)).similarity;
    assert.ok(score(a, b) >= 0 && score(a, b) <= score(a, a) && score(a, a) <= 1);
    assert.equal(score(a, b), score(b, a));
  }));

const DATE_READERS = [pageDate, postDate, isoTime];

Deno.test("every reader of dates gives back a time that was written in a standard form", () =>
  always(fc.integer({ min: 1e9, max: 4e9 }), (seconds) => {
    const time = new Date(seconds * 1000);
    const inRome = new Date(time.getTime() + 3_600_000).toISOString().replace(".000Z", "+01:00");
    for (const read of DATE_READERS) {
      for (const written of [time.toISOString(), time.toUTCString(), inRome]) {
        assert.equal(read(written), time.toISOString());
      }
    }
  }));

Deno.test("any text gives a date that exists, or none", () =>
  always(jumbleOf("2024", "-", "02", "30", "13", "T", ":", " ", "Z", "+01", "Feb", "Mon, ", "/", "99999"), (text) => {
    for (const date of DATE_READERS.map((read) => read(text))) {
      if (date !== null) assert.ok(new Date(date).toISOString().startsWith(date), date);
    }
  }, 1500));

const CODE = jumbleOf("const a = 1;", "def f(x):", "\n", "  ", "```", "~~~", "}", "import os", "Plain words here");

Deno.test("fenced code comes back as it was written, and other text is never changed", () =>
  always(CODE, (code) => {
    assert.deepEqual(readCode(`\n\`\`\`\`py\n${code}\n\`\`\`\`\n`), { code, language: "python" });
    if (!/^\s*(```|~~~)/.test(code)) assert.equal(readCode(code).code, code);
    if (!/```|~~~/.test(code)) assert.ok(looksLikeCode(`\`\`\`\n${code}\n\`\`\``));
  }));

Deno.test("no markup makes a word of a note's last paragraph disappear", () =>
  always(
    jumbleOf("*", "_", "[", "]", "![", "`", "> ", "- ", "# ", "\n", "|", "\\", "&amp;", "<b>", " a "),
    (markup) => {
      assert.match(markdownToText(`${markup}\n\nkeep this`), /keep this$/);
    },
  ));

Deno.test("any text is decoded from UTF-8 and UTF-16 alike", () =>
  always(fc.string({ unit: "grapheme" }), (tail) => {
    const text = `Some text ${tail}`;
    for (const encoding of ["utf8", "utf16le"] as const) {
      assert.equal(decodeText(Buffer.from(`\ufeff${text}`, encoding)), text);
    }
    assert.equal(decodeText(Buffer.from(text)), text);
  }));

Deno.test("a Windows-1252 byte that strays into UTF-8 is read as itself", () => {
  const stray = fc.constantFrom([0xe9, "é"], [0x92, "’"], [0xb0, "°"], [0x80, "€"], [0xc8, "È"]);
  return always(fc.tuple(stray, fc.nat(5), fc.constantFrom("", "\ufeff")), ([[byte, meant], at, mark]) => {
    const words = ["Ragù", "caffè", "進撃", "🍝", "però", "così."];
    const [before, after] = [words.slice(0, at).join(" "), words.slice(at).join(" ")];
    const bytes = Buffer.concat([Buffer.from(mark + before), Buffer.from([Number(byte)]), Buffer.from(after)]);
    assert.equal(decodeText(bytes), before + meant + after);
  }, 100);
});

Deno.test("a picture or a PDF is known by its first bytes, whatever follows and whatever it is called", () => {
  const marks = fc.constantFrom(["image", "\x89PNG\r\n\x1a\n"], ["image", "\xff\xd8\xff\xe0"], ["pdf", "%PDF-1.7"]);
  const names = fc.constantFrom("a", "a.txt", "a.pdf", "a.png", "a.html");
  return always(fc.tuple(marks, fc.uint8Array({ maxLength: 80 }), names), ([[family, mark], rest, name]) => {
    const bytes = Buffer.concat([Buffer.from(mark, "latin1"), rest]);
    assert.deepEqual([fileType(bytes, name)?.family, contentKind(bytes, "text/plain")], [family, family]);
  });
});

Deno.test("a text file is text to the saver and to the loader, however it is encoded", () => {
  const text = fc.array(fc.constantFrom("Ragù ", "進撃の巨人", "🍝", "\r\n", "\t", "plain words ", "Привет "), {
    minLength: 1,
  });
  const encoding = fc.constantFrom(["", "utf8"], ["\ufeff", "utf8"], ["\ufeff", "utf16le"]);
  return always(fc.tuple(text, encoding), ([words, [mark, name]]) => {
    const bytes = Buffer.from(mark + words.join(""), name as "utf8");
    assert.deepEqual([fileType(bytes, "a.txt")?.family, contentKind(bytes, null)], ["text", "text"]);
  });
});
