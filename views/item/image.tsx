import type { Child } from "hono/jsx";
import type { ItemFile, ItemSummary } from "../../model/item.ts";
import type { Box, Reading } from "../../model/reading.ts";
import { MarkedImage } from "../items/marked_image.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

const SHOWN_BY_BROWSERS = /^image\/(?:png|jpeg|webp|gif|avif)$/;

interface ImageProps {
  item: ItemSummary;
  /** Null until the image has been read. */
  shown: { reading: Reading; role: string } | null;
  original?: ItemFile;
  boxes: Box[];
  /** What stands beside the image. */
  children: Child;
}

export function ImageView({ item, shown, original, boxes, children }: ImageProps): Markup {
  const src = `/items/${item.id}/files/${shown?.role ?? "original"}`;
  const alt = item.title || t("Screenshot");
  const picture = shown
    ? <MarkedImage picture={{ src, alt, width: shown.reading.width, height: shown.reading.height }} boxes={boxes} />
    : item.state !== "failed" && SHOWN_BY_BROWSERS.test(original?.mime ?? "") && <img src={src} alt={alt} />;
  const landscape = shown && shown.reading.width > shown.reading.height;
  return (
    <div class={landscape ? "item-image landscape" : "item-image"}>
      {picture && <a href={src} target="_blank" rel="noopener" title={t("Open at full size")}>{picture}</a>}
      <div>{children}</div>
    </div>
  );
}
