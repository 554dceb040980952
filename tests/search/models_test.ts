import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findItems } from "../../pocket/search/find.ts";
import { installModel, modelStatus } from "../../pocket/search/models.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { found, save } from "./support.ts";
import { tinyModel } from "./tiny_model.ts";

const { network, tokenizer } = tinyModel();
const sum = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const sums = { model_sha256: sum(network), tokenizer_sha256: sum(tokenizer) };
const mirror = (model = network) =>
  serve((_, url) => new Response(url.pathname === "/tokenizer.json" ? tokenizer : model));

Deno.test("an installed model searches by meaning, also after it has been released", async () => {
  await using host = mirror();
  await using pocket = await testPocket({ embeddings: { ...sums, download_url: host.url, idle_seconds: 0.05 } });
  save(pocket, "My car");
  save(pocket, "Soup");
  await installModel(pocket);
  await installModel(pocket);
  assert.deepEqual(host.requests.map(({ url }) => url.pathname), ["/tokenizer.json", "/onnx/model_quantized.onnx"]);
  assert.deepEqual(await found(pocket, "automobile"), ["My car"]);
  await sleep(100);
  assert.deepEqual(await found(pocket, "automobile"), ["My car"]);
  const { provider, installed, embedded, waiting } = modelStatus(pocket);
  assert.deepEqual([provider, installed, embedded, waiting], ["local", true, 2, 0]);
});

Deno.test("a download that is cut short installs nothing", async () => {
  await using host = mirror(network.slice(0, 50));
  await using pocket = await testPocket({ embeddings: { ...sums, download_url: host.url } });
  await assert.rejects(installModel(pocket), { code: "bad_reply", message: /checksum differs/ });
  assert.equal(existsSync(join(pocket.dataDir, "models")), false);
});

Deno.test("a model folder that is empty or damaged leaves search to the words, and says why", async () => {
  await using folder = await scratch();
  await using pocket = await testPocket({ embeddings: { folder: folder.path } });
  save(pocket, "My car");
  assert.match((await findItems(pocket, { query: "car" })).notices[0], /does not hold model\.onnx/);
  await Deno.writeFile(join(folder.path, "tokenizer.json"), tokenizer);
  await Deno.writeTextFile(join(folder.path, "model.onnx"), "not a network");
  const { total, semantic, notices } = await findItems(pocket, { query: "car" });
  assert.deepEqual([total, semantic], [1, false]);
  assert.match(notices[0], /could not run/);
});
