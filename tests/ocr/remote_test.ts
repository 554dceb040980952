import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { generateKeyPairSync, verify } from "node:crypto";
import { createVision } from "../../clients/google_vision.ts";
import { createHttp } from "../../clients/http/client.ts";
import { createOllama } from "../../clients/ollama.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { serve } from "../support/server.ts";
import { fixture, openReader } from "./support.ts";

const http = createHttp(ConfigSchema.parse({}));
const image = new Uint8Array([1, 2, 3]);

function word(text: string, x: number, y: number, ending?: string, confidence = 0.99) {
  const end = x + 10 * text.length;
  return {
    boundingBox: { vertices: [{ x: x || undefined, y }, { x: end, y: y + 20 }] },
    symbols: [...text].map((letter, at) => ({
      text: letter,
      confidence,
      property: ending && at === text.length - 1 ? { detectedBreak: { type: ending } } : undefined,
    })),
  };
}

Deno.test("Google Vision's words become lines, with weak digits marked and QR codes still read", async () => {
  const words = [
    word("deno", 0, 10),
    word(".", 40, 10),
    word("com", 50, 10, "LINE_BREAK"),
    word("3", 0, 50, "SPACE", 0.5),
    word("eggs", 18, 50, "LINE_BREAK"),
  ];
  await using google = serve(() =>
    Response.json({ responses: [{ fullTextAnnotation: { pages: [{ blocks: [{ paragraphs: [{ words }] }] }] } }] })
  );
  await using reader = openReader({ google_vision: { base_url: google.url, api_key: "k-123" } }, { offline: false });
  const { reading } = await reader.read(fixture("qr.png"), { name: "a.png", engine: "google" });
  assert.deepEqual(reading.lines.map(({ text, words }) => [text, words![0].doubtful]), [["deno.com", undefined], [
    "3 eggs",
    true,
  ]]);
  assert.deepEqual(reading.lines[0].box, { x: 0, y: 10, width: 80, height: 20 });
  assert.deepEqual([reading.engine, reading.codes[0].text], ["google", "https://example.org/menu?table=12"]);
  assert.equal(google.requests[0].headers.get("x-goog-api-key"), "k-123");
});

Deno.test("Google Vision's refusals name the cause and never the key", async () => {
  const replies = [
    Response.json({ error: { code: 400, message: "API key k-123 not valid" } }, { status: 400 }),
    Response.json({ responses: [{ error: { code: 3, message: "Bad image data." } }] }),
    Response.json({}, { status: 429 }),
  ];
  await using google = serve(() => replies.shift()!);
  const read = (api_key?: string) =>
    createVision({ base_url: google.url, api_key }, http).read(image, { name: "a.png" });
  await assert.rejects(read("k-123"), { code: "invalid_config", message: /\(API key … not valid\)/ });
  await assert.rejects(read("k-123"), { code: "invalid_input", message: /a\.png \(Bad image data\.\)/ });
  await assert.rejects(read("k-123"), { code: "rate_limited" });
  await assert.rejects(read(), { code: "invalid_config", message: /needs a key/ });
});

Deno.test("a service account signs for one token, however its key file was saved", async () => {
  const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
  await using google = serve(async (request, url) => {
    if (url.pathname !== "/token") return Response.json({ responses: [{}] });
    const [header, claim, signature] = new URLSearchParams(await request.text()).get("assertion")!.split(".");
    const signed = verify("sha256", Buffer.from(`${header}.${claim}`), publicKey, Buffer.from(signature, "base64url"));
    return Response.json({ access_token: signed ? "granted" : "forged", expires_in: 3600 });
  });
  const private_key = privateKey.export({ type: "pkcs8", format: "pem" });
  const key = "\ufeff" +
    JSON.stringify({ client_email: "a@example.org", private_key, token_uri: `${google.url}/token` });
  const credentials_file = await Deno.makeTempFile();
  for (const bytes of [Buffer.from(key), Buffer.from(key, "utf16le"), Buffer.from(key, "utf16le").swap16()]) {
    await Deno.writeFile(credentials_file, bytes);
    const vision = createVision({ base_url: google.url, api_key: "unused", credentials_file }, http);
    for (const name of ["a", "b"]) assert.deepEqual(await vision.read(image, { name }), { text: "", paragraphs: [] });
    assert.deepEqual(google.requests.splice(0).map(({ headers }) => headers.get("authorization")), [
      null,
      "Bearer granted",
      "Bearer granted",
    ]);
  }
  await Deno.remove(credentials_file);
});

Deno.test("Ollama's transcript becomes lines, one under another", async () => {
  const asked: unknown[] = [];
  await using ollama = serve(async (request) => {
    const { model, stream, messages } = await request.json();
    asked.push(model, stream, messages[0].images[0].slice(0, 4));
    return Response.json({ message: { content: "```text\nAnime: Frieren\n\n½ cup sugar\n```" } });
  });
  await using reader = openReader({ ocr: { engine: "ollama" }, ollama: { base_url: ollama.url, ocr_model: "seer" } }, {
    offline: false,
  });
  const { lines } = (await reader.read(fixture("notes.png"), { name: "a.png" })).reading;
  assert.deepEqual(lines.map(({ text }) => text), ["Anime: Frieren", "½ cup sugar"]);
  assert.deepEqual(asked, ["seer", false, "/9j/"]);
});

Deno.test("Ollama lists models and embeds, and a missing model or unfinished answer is an error", async () => {
  const replies = [
    Response.json({ models: [{ name: "seer:latest" }] }),
    Response.json({ embeddings: [[1, 0]] }),
    Response.json({ error: "model 'seer' not found" }, { status: 404 }),
    Response.json({ message: { content: "1 1 1" }, done_reason: "length" }),
  ];
  await using server = serve(() => replies.shift()!);
  const ollama = createOllama({ base_url: server.url }, http);
  assert.deepEqual(await ollama.models(), ["seer:latest"]);
  assert.deepEqual(await ollama.embed("seer", ["a"]), [[1, 0]]);
  await assert.rejects(ollama.chat({ model: "seer", messages: [] }), {
    code: "missing_tool",
    message: /ollama pull seer/,
  });
  await assert.rejects(ollama.chat({ model: "seer", messages: [] }), { code: "bad_reply" });
});
