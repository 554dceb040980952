import { createHttp } from "../../clients/http/client.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import type { Reading } from "../../model/reading.ts";
import { createImageReader } from "../../ocr/reader.ts";

/** Reads every image with the local engine, as many at once as `digest` would. */
export async function readAll(images: (string | Uint8Array)[]): Promise<Reading[]> {
  const config = ConfigSchema.parse({});
  const reader = createImageReader({ config, http: createHttp(config, { offline: true }) });
  const readings: Reading[] = [];
  const queue = images.entries();
  try {
    await Promise.all(Array.from({ length: reader.concurrency }, async () => {
      for (const [index, image] of queue) {
        const [name, bytes] = typeof image === "string" ? [image, await Deno.readFile(image)] : [`#${index}`, image];
        readings[index] = (await reader.read(bytes, { name })).reading;
      }
    }));
    return readings;
  } finally {
    await reader.close();
  }
}
