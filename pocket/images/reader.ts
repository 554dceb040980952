import { createImageReader, type ImageReader } from "../../ocr/reader.ts";
import type { Context } from "../context.ts";

/** The context's one pool of image workers. Get it with `context.use(imageReader)`. */
export function imageReader({ config, http }: Context): ImageReader {
  return createImageReader({ config, http });
}
