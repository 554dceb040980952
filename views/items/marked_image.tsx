import type { Child } from "hono/jsx";
import type { Box } from "../../model/reading.ts";
import type { Markup } from "../kit/markup.ts";

/** Room between a mark and its text, as a share of the text's height. */
const MARGIN = 0.18;

export interface Picture {
  src: string;
  alt: string;
  width: number;
  height: number;
}

export function BoxShape({ box, class: style }: { box: Box; class: string }): Markup {
  const margin = Math.min(box.height, box.width, 60) * MARGIN;
  const [x, y, width, height] = [box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin].map(
    Math.round,
  );
  return <rect class={style} x={x} y={y} width={width} height={height} rx={Math.round(margin)} />;
}

/** An image with boxes marked on it. Children are more SVG in the image's own pixels. */
export function MarkedImage(
  { picture, boxes, children }: { picture: Picture; boxes: Box[]; children?: Child },
): Markup {
  return (
    <div class="marked-image">
      <img {...picture} />
      <svg viewBox={`0 0 ${picture.width} ${picture.height}`} preserveAspectRatio="none" aria-hidden="true">
        {boxes.map((box) => <BoxShape box={box} class="marked" />)}
        {children}
      </svg>
    </div>
  );
}
