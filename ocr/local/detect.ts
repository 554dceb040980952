import type { Box } from "../../model/reading.ts";
import { boxBetween, padded } from "../layout/boxes.ts";
import { planesOf, type Raster } from "../picture/raster.ts";
import { type Blob, blobsOf } from "./ink/blobs.ts";
import type { Models } from "./models.ts";

/** A phone's text is sized by the screen's width, and this many columns are enough to find all of it. */
const PHONE_COLUMNS = 448;
const PHONE_SHAPE = 1.6;
/** For any other shape, which may be a desktop's screen with far smaller text. */
const OTHER_PIXELS = 640_000;
const MOST_COLUMNS = 1920;
/** These bound the work that a picture of an absurd shape can cause. */
const [SMALLEST_TEXT, SLIVER_SHAPE, MOST_PIXELS] = [8, 500, 16e6];
/** The network's memory grows with its input, so one larger than the first size is taken in bands of the second. */
const [WHOLE_PIXELS, BAND_PIXELS] = [700_000, 400_000];
const BAND_MARGIN = 32;
/** The network marks only the core of a line. This is how far the line reaches beyond it. */
const UNCLIP = 1.6;
/** Cores thinner than this mean that the text was too small for the scale. */
const THIN_CORE = 4;

/** A box round each line of text. */
export async function detectText(models: Models, raster: Raster): Promise<Box[]> {
  const { width, height } = raster;
  if (Math.min(width, height) < SMALLEST_TEXT || height > SLIVER_SHAPE * width) return [];
  const widest = Math.sqrt(MOST_PIXELS * width / height);
  const usual = height >= PHONE_SHAPE * width ? PHONE_COLUMNS : Math.sqrt(OTHER_PIXELS * width / height);
  const first = await detectAt(models, raster, Math.min(usual, 2 * width, widest));
  const finer = Math.min(2 * usual, width, MOST_COLUMNS, widest);
  return first.tooSmall && finer > 1.3 * usual ? (await detectAt(models, raster, finer)).boxes : first.boxes;
}

async function detectAt(models: Models, raster: Raster, columns: number): Promise<{ boxes: Box[]; tooSmall: boolean }> {
  const [width, height] = [columns, raster.height * columns / raster.width].map(inWholeCells);
  const map = await textMap(models, raster, width, height);
  const [across, down] = [raster.width / width, raster.height / height];
  const blobs = blobsOf(map, width, 0.3);
  const isText = ({ pixels, height }: Blob): boolean =>
    height > 1 && pixels.length > 8 && pixels.reduce((sum, at) => sum + map[at], 0) > 0.5 * pixels.length;
  const boxes = blobs.filter(isText).map((blob) => {
    const margin = UNCLIP * blob.width * blob.height / (2 * (blob.width + blob.height));
    const core = { x: blob.x * across, y: blob.y * down, width: blob.width * across, height: blob.height * down };
    return padded(core, margin * across, margin * down, raster);
  });
  // Specks, which any photograph gives, say nothing about the size of the text.
  const cores = blobs.filter((blob) => blob.width > 2 * THIN_CORE);
  const thin = cores.filter((core) => core.height <= THIN_CORE).length;
  return { boxes, tooSmall: !cores.length || thin > Math.max(3, cores.length / 3) };
}

function inWholeCells(side: number): number {
  return Math.max(1, Math.round(side / 32)) * 32;
}

/** How likely each pixel is to lie in text. Bands are joined as maps, so a line across a seam is found once. */
async function textMap(models: Models, raster: Raster, width: number, height: number): Promise<Float32Array> {
  const map = new Float32Array(width * height);
  const rows = width * height <= WHOLE_PIXELS ? height : inWholeCells(BAND_PIXELS / width);
  const down = raster.height / height;
  for (let top = 0; top < height; top += rows) {
    const [from, to] = [Math.max(0, top - BAND_MARGIN), Math.min(height, top + rows + BAND_MARGIN)];
    const area = boxBetween(0, Math.min(from * down, raster.height - 1), raster.width, to * down);
    const { data } = await models.detect(planesOf(raster, area, width, to - from), width, to - from);
    map.set(data.subarray((top - from) * width, (Math.min(height, top + rows) - from) * width), top * width);
  }
  return map;
}
