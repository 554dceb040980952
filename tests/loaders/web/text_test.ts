import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeText } from "../../../clients/text.ts";

/** Encodes by searching the decoder's table, since the platform only writes UTF-8. */
function encode(text: string, encoding: string) {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  const pairs = /^(windows|koi8|iso)/.test(encoding) ? 0 : 0xff;
  for (let lead = 0x81; lead < pairs; lead++) {
    for (let trail = 0x40; trail < 0xff; trail++) table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  }
  for (let byte = 0; byte < 256; byte++) table.set(decoder.decode(Uint8Array.of(byte)), [byte]);
  return Uint8Array.from([...text].flatMap((character) => table.get(character)!));
}

const UNLABELLED = [
  ["shift_jis", "今日は港で船を見ました。とても静かな朝でした。"],
  ["shift_jis", "title,url\nカレー,https://a.example/"],
  ["euc-jp", "今日は港で船を見ました。とても静かな朝でした。"],
  ["gbk", "今天我们在港口看到了很多船，这是一个非常安静的早晨。"],
  ["big5", "今天我們在港口看到了很多船，這是一個非常安靜的早晨。"],
  ["euc-kr", "오늘 우리는 항구에서 많은 배를 보았습니다. 아주 조용한 아침이었습니다."],
  ["windows-1251", "Сегодня мы видели в порту много лодок, и это было очень тихое утро."],
  ["windows-1252", "Ragù"],
  ["windows-1252", "“Crème brûlée” – 5 €, ½ portion… Größe, não, está ótimo."],
  ["windows-1252", "Un café « très » fort\u00a0»\u00a0: déjà prêt"],
];

for (const [encoding, text] of UNLABELLED) {
  Deno.test(`${encoding} is detected in "${text.slice(0, 12)}"`, () => {
    assert.equal(decodeText(encode(`<p>${text}</p>`, encoding), { markup: true }), `<p>${text}</p>`);
  });
}

Deno.test("UTF-16 is read with or without its mark, in either byte order", () => {
  for (const text of ["\ufeffRagù 港", "Ragù 港"]) {
    assert.equal(decodeText(Buffer.from(text, "utf16le")), "Ragù 港");
    assert.equal(decodeText(Buffer.from(text, "utf16le").swap16()), "Ragù 港");
  }
});

Deno.test("the mark beats the header, and the header beats the meta tag", () => {
  const contentType = "text/html; charset=KOI8-R";
  assert.equal(decodeText(Buffer.from("\ufeffé"), { contentType }), "é");
  const html = `<meta charset="windows-1251">да`;
  assert.equal(decodeText(encode(html, "koi8-r"), { contentType, markup: true }), html);
});

Deno.test("markup may declare its own encoding", () => {
  for (const text of [`<meta content="text/html; charset=iso-8859-2">ł`, `<?xml version="1.0" encoding="latin2"?>ł`]) {
    assert.equal(decodeText(encode(text, "iso-8859-2"), { markup: true }), text);
  }
});

Deno.test("a label yields to bytes that contradict it", () => {
  assert.equal(decodeText(Buffer.from("Ragù"), { contentType: "text/html; charset=latin1" }), "Ragù");
  assert.equal(decodeText(Buffer.from("Ragù!", "latin1"), { contentType: "text/html; charset=utf-8" }), "Ragù!");
});

Deno.test("one damaged character does not spoil the rest of a UTF-8 text", () => {
  assert.equal(decodeText(Buffer.from("Ragù e caffè è").subarray(0, -1)), "Ragù e caffè \ufffd");
});
