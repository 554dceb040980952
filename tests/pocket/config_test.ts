import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { parse } from "yaml";
import DEFAULTS from "../../model/config/defaults.json" with { type: "json" };
import { parseConfig } from "../../model/config/parse.ts";
import { loadConfig } from "../../pocket/configuration.ts";
import { configTemplate } from "../../scripts/config_template.ts";
import { ROOT } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";

async function loadFile(content) {
  await using folder = await scratch();
  await Deno.writeFile(`${folder.path}/config.yaml`, Buffer.from(content));
  return await loadConfig(folder.path, `${folder.path}/config.yaml`);
}

Deno.test("blank values and empty sections mean the defaults", async () => {
  const { config, warnings } = await loadFile('google_vision:\n  api_key: ""\nanilist:\nollama:\n  model: llava\n');
  assert.equal(config.google_vision.api_key, undefined);
  assert.equal(config.anilist.confidence_threshold, 0.8);
  assert.equal(config.ollama.ocr_model, "llava");
  assert.deepEqual(warnings, []);
});

Deno.test("an unknown key is a warning that names it", () => {
  const { warnings } = parseConfig({ notion: { token: "x" }, outputs: { checkpoint: "a" } }, "config.yaml");
  assert.deepEqual(warnings, [
    'config.yaml: "notion" is not a setting, so it is ignored.',
    'config.yaml: "outputs.checkpoint" is not a setting, so it is ignored.',
  ]);
});

Deno.test("a wrong value is an error that names its key", () => {
  assert.throws(() => parseConfig({ anilist: { confidence_threshold: 8 } }), /anilist\.confidence_threshold is wrong/);
  assert.throws(() => parseConfig({ ollama: { base_url: "localhost:11434" } }), /ollama\.base_url is wrong.*http:\/\//);
  assert.throws(() => parseConfig(["a"]), /"key: value"/);
});

Deno.test("the environment wins over the file", () => {
  const environment = (name) => ({ GOOGLE_APPLICATION_CREDENTIALS: "/from/env.json" })[name];
  const { config } = parseConfig(
    { google_vision: { credentials_file: "/from/file.json", api_key: "k" } },
    "",
    environment,
  );
  assert.deepEqual([config.google_vision.credentials_file, config.google_vision.api_key], ["/from/env.json", "k"]);
});

Deno.test("a file that Notepad saved as UTF-16 reads the same", async () => {
  const { config } = await loadFile(Buffer.from("\ufeffoutputs:\r\n  base_dir: caffè\r\n", "utf16le"));
  assert.equal(config.outputs.base_dir, "caffè");
});

Deno.test("a file in an old code page is read, with a warning that this was a guess", async () => {
  const { config, warnings } = await loadFile(Buffer.from("outputs:\n  base_dir: caffè\n", "latin1"));
  assert.equal(config.outputs.base_dir, "caffè");
  assert.match(warnings.join(), /is not UTF-8/);
});

Deno.test("broken YAML is reported by its line, without quoting a key", async () => {
  const error = await loadFile("google_vision:\n  api_key: hunter2: x\n").catch((error) => error);
  assert.match(error.message, /not valid YAML.*line 2/);
  assert.doesNotMatch(error.message, /hunter2/);
});

Deno.test("the stored defaults are the schemas' own", () => {
  assert.deepEqual(DEFAULTS, parseConfig({}).config, 'Run "deno task template".');
});

Deno.test("the template is current, and means the defaults both as it is and with every key switched on", async () => {
  const template = await Deno.readTextFile(`${ROOT}config.yaml.template`);
  assert.equal(template, configTemplate(), 'Run "deno task template".');
  for (const text of [template, template.replace(/^( +)# /gm, "$1")]) {
    assert.deepEqual(parseConfig(parse(text)), parseConfig({}));
  }
});
