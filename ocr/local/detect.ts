import type { Box } from "../../model/reading.ts";
import { padded } from "../layout/boxes.ts";
import { planesOf, type Raster } from "../picture/raster.ts";
import { blobsOf } from "./blobs.ts";
import type { Models } from "./models.ts";

export async function detectText(models: Models, raster: Raster): Promise<Box[]> {
  const scale = 960 / Math.max(raster.width, raster.height);
  const [width, height] = [raster.width, raster.height].map((side) => Math.max(1, Math.round(side * scale / 32)) * 32);
  const { data } = await models.detect(planesOf(raster, { ...raster, x: 0, y: 0 }, width, height), width, height);
  const [across, down] = [raster.width / width, raster.height / height];
  return blobsOf(data, width, 0.3)
    .filter(({ pixels, height }) => height > 2 && pixels.reduce((sum, at) => sum + data[at], 0) > 0.5 * pixels.length)
    .map((blob) => {
      const margin = 1.6 * blob.width * blob.height / (2 * (blob.width + blob.height));
      const box = { x: blob.x * across, y: blob.y * down, width: blob.width * across, height: blob.height * down };
      return padded(box, margin * across, margin * down, raster);
    });
}
