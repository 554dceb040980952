import { createHttp } from "../../clients/http/client.ts";
import { type ConfigInput, ConfigSchema } from "../../model/config/schema.ts";
import { createImageReader } from "../../ocr/reader.ts";

export function fixture(name: string) {
  return Deno.readFileSync(new URL(`../fixtures/ocr/${name}`, import.meta.url));
}

/** A reader with one worker. Declare it with `await using`, so that the worker ends with the test. */
export function openReader(settings: ConfigInput = {}, { offline = true } = {}) {
  const config = ConfigSchema.parse({ ...settings, ocr: { workers: 1, ...settings.ocr } });
  const reader = createImageReader({ config, http: createHttp(config, { offline }) });
  return { ...reader, [Symbol.asyncDispose]: reader.close };
}
