import assert from "node:assert/strict";
import sharp from "sharp";
import { isBetter } from "../../pocket/images/smart.ts";
import { digestSources } from "../../pocket/digest/digest.ts";
import { getItem } from "../../store/items.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

const blank = (shade) =>
  sharp({ create: { width: 200, height: 120, channels: 3, background: { r: shade, g: 9, b: 9 } } }).png().toBuffer();

Deno.test("--smart takes Ollama's reading of an unreadable image, and keeps the first when Ollama is absent", async () => {
  let up = true;
  await using ollama = serve(() =>
    up ? Response.json({ message: { content: "Docs at https://deno.com/manual" } }) : new Response("", { status: 503 })
  );
  await using pocket = await testPocket({ ollama: { base_url: ollama.url }, ocr: { workers: 1 } });
  const digest = async (shade, smart) =>
    (await Array.fromAsync(
      digestSources(pocket, [{ input: "a.png", name: "a.png", bytes: await blank(shade) }], { smart, follow: false }),
    ))[0];

  assert.deepEqual([(await digest(1, false)).text, ollama.requests.length], ["", 0]);
  const reread = await digest(1, true);
  assert.deepEqual([reread.urls[0].resolved_url, getItem(pocket, reread.id).metadata.engine], [
    "https://deno.com/manual",
    "ollama",
  ]);

  up = false;
  const kept = await digest(2, true);
  assert.deepEqual([kept.status, getItem(pocket, kept.id).metadata.engine], ["saved", "local"]);
  assert.match(pocket.warnings.join(), /a\.png keeps its first reading/);
});

Deno.test("a second reading that loses an accepted finding, or is less sure, does not win", () => {
  const outcome = (...confidences) => ({
    reading: { lines: [], codes: [] },
    findings: confidences.map((confidence) => ({ confidence, needs_review: confidence < 0.8 })),
  });
  assert.equal(isBetter(outcome(0.9), outcome(0.3)), true);
  assert.equal(isBetter(outcome(0.7), outcome(0.9, 0.1)), false);
  assert.equal(isBetter(outcome(0.2), outcome(0.3)), false);
  assert.equal(isBetter(outcome(), outcome(0.3)), false);
});
