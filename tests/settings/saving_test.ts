import assert from "node:assert/strict";
import { join } from "node:path";
import { GROUP_NAMES } from "../../model/config/editable.ts";
import { loadConfig } from "../../pocket/configuration.ts";
import { imageReader } from "../../pocket/images/reader.ts";
import { settingsOf } from "../../pocket/settings/describe.ts";
import { settingsSaver } from "../../pocket/settings/save.ts";
import { scratch, testPocket } from "../support/pocket.ts";

async function configured(content: string | Uint8Array) {
  const folder = await scratch();
  const file = join(folder.path, "config.yaml");
  await Deno.writeFile(file, typeof content === "string" ? new TextEncoder().encode(content) : content);
  const pocket = await testPocket({}, { config: file });
  return {
    pocket,
    file,
    save: (group, typed, removed = []) => pocket.use(settingsSaver)(group, { typed, removed }),
    text: () => Deno.readTextFile(file),
    reread: async () => (await loadConfig(folder.path, file)).config,
    async [Symbol.asyncDispose]() {
      await pocket[Symbol.asyncDispose]();
      await folder[Symbol.asyncDispose]();
    },
  };
}

Deno.test("saving changes only its own keys, and keeps every comment", async () => {
  await using site = await configured(`# Mine
anilist:
  # Stricter than usual.
  confidence_threshold: 0.9 # since May
ollama:
  # base_url: http://nas:11434
later_setting: 1
`);
  await site.save("anilist", { "anilist.confidence_threshold": "0,75" });
  await site.save("ollama", { "ollama.recs_model": "gemma3", "ollama.ocr_model": "qwen2.5vl" });
  assert.equal(
    await site.text(),
    `# Mine
anilist:
  # Stricter than usual.
  confidence_threshold: 0.75 # since May
ollama:
  # base_url: http://nas:11434
  recs_model: gemma3
later_setting: 1
`,
  );
  assert.equal((await Deno.stat(site.file)).mode! & 0o777, 0o600);
});

Deno.test("a change holds at once for every pocket, and the image reader is made afresh", async () => {
  await using site = await configured("");
  const [other, reader] = [site.pocket.pocket("someone"), site.pocket.use(imageReader)];
  await site.save("ocr", { "ocr.engine": "ollama", "ocr.smart": "on" });
  assert.deepEqual([other.config.ocr.engine, other.config.ocr.smart], ["ollama", true]);
  assert.notEqual(site.pocket.use(imageReader), reader);
  assert.equal(await site.text(), "ocr:\n  engine: ollama\n  smart: true\n");
});

Deno.test("a file of comments, with any line ends or in UTF-16, is changed like any other", async () => {
  const utf16 = new Uint8Array(Uint16Array.from("\ufeff# Però\r\n# ocr:\r\n", (letter) => letter.charCodeAt(0)).buffer);
  for (
    const content of [
      "# Però\n# ocr:\n",
      "\ufeff# Però\r\n# ocr:\r\n",
      "# Però\r# ocr:\r",
      "# Però\n# ocr:\n---\n",
      utf16,
    ]
  ) {
    await using site = await configured(content);
    await site.save("s3", { "backup.s3.bucket": "007" });
    assert.match(await site.text(), /^# Però\n# ocr:\n/);
    assert.equal((await site.reread()).backup.s3.bucket, "007");
  }
});

Deno.test("an emptied field goes back to its default, even under its other name", async () => {
  await using site = await configured("ollama:\n  model: llava # old name\n");
  await site.save("ollama", { "ollama.ocr_model": " " });
  assert.deepEqual([site.pocket.config.ollama.ocr_model, (await site.reread()).ollama.ocr_model], [
    "qwen2.5vl",
    "qwen2.5vl",
  ]);
  assert.match(await site.text(), /# old name/);
});

Deno.test("sending every form back as it is shown changes nothing", async () => {
  await using site = await configured("openai:  {api_key: sk-one}\n");
  for (const group of GROUP_NAMES) {
    const sent = settingsOf(site.pocket, group).filter(({ kind, filled }) => kind !== "switch" || filled);
    await site.save(group, Object.fromEntries(sent.map(({ key, value }) => [key, value])));
  }
  assert.equal(await site.text(), "openai:  {api_key: sk-one}\n");
});

Deno.test("saves made at once are all kept", async () => {
  await using site = await configured("");
  await Promise.all(["openai", "anthropic", "gemini"].map((name) => site.save(name, { [`${name}.api_key`]: name })));
  const { openai, anthropic, gemini } = await site.reread();
  assert.deepEqual([openai.api_key, anthropic.api_key, gemini.api_key], ["openai", "anthropic", "gemini"]);
});

Deno.test("a value that cannot work is refused, and nothing changes", async () => {
  await using site = await configured("# untouched\n");
  const before = site.pocket.config;
  for (
    const [group, key, typed, reason] of [
      ["anilist", "anilist.confidence_threshold", "80", /confidence_threshold is wrong/],
      ["anilist", "anilist.confidence_threshold", "high", /confidence_threshold is wrong/],
      ["ollama", "ollama.base_url", "nas:11434", /starts with http/],
      ["anthropic", "anthropic.api_key", "sk-one two", /Copy it again/],
      ["language_models", "language_models.tags.provider", "gemini", /Name the gemini model/],
      ["watch", "watch.folders", site.file, /is not a folder/],
      ["backup", "backup.schedule", "0 99 * * *", /no time that will come/],
    ]
  ) await assert.rejects(site.save(group, { [key]: typed }), reason);
  assert.equal(site.pocket.config, before);
  assert.equal(await site.text(), "# untouched\n");
});

Deno.test("a file that was broken by hand, or shares a value through an anchor, is left alone", async () => {
  await using site = await configured("openai: &keys\n  api_key: one\ngemini: *keys\n");
  await assert.rejects(site.save("openai", { "openai.api_key": "two" }), /YAML anchor/);
  await Deno.writeTextFile(site.file, "ocr: [");
  await assert.rejects(site.save("anthropic", { "anthropic.api_key": "two" }), /is not valid YAML/);
  assert.deepEqual([await site.text(), site.pocket.config.anthropic.api_key], ["ocr: [", undefined]);
});

Deno.test("programs and commands cannot be set", async () => {
  await using site = await configured("");
  await site.save("transcription", { "transcription.command": "whisper", "media.ffmpeg_path": "other" });
  assert.equal(await site.text(), "");
});

Deno.test("a key follows its service to a new address only when it is typed again", async () => {
  await using site = await configured("openai:\n  api_key: sk-one\n");
  const moved = { "openai.base_url": "http://127.0.0.1:9/v1", "openai.api_key": "" };
  await assert.rejects(site.save("openai", moved), /type the key again/);
  await site.save("openai", { ...moved, "openai.api_key": "sk-one" });
  assert.deepEqual((await site.reread()).openai, { api_key: "sk-one", base_url: "http://127.0.0.1:9/v1" });
  await site.save("openai", { "openai.base_url": "" }, ["openai.api_key"]);
  assert.deepEqual((await site.reread()).openai, { base_url: "https://api.openai.com/v1" });
});

Deno.test("a value from the environment is named, and is neither changed nor sent elsewhere", async () => {
  const script = `
    import { testApp } from ${JSON.stringify(import.meta.resolve("../support/app.ts"))};
    await using site = await testApp();
    console.log(await site.html("/settings/engines"));
    console.log(await (await site.post("/settings/engines/firecrawl", { "firecrawl.base_url": "http://127.0.0.1:9" })).text());`;
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--config", new URL("../../deno.json", import.meta.url).pathname, script],
    env: { FIRECRAWL_API_KEY: "fc-hidden" },
  }).output();
  const pages = new TextDecoder().decode(stdout);
  assert.match(pages, /The environment variable FIRECRAWL_API_KEY overrides this/);
  assert.match(pages, /The key comes from FIRECRAWL_API_KEY/);
  assert.doesNotMatch(pages, /fc-hidden/);
});
