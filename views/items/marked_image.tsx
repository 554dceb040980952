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

/** Lines that stand close above one another get one mark. An edge drawn between them would hide their digits. */
function joined(boxes: Box[]): Box[] {
  const marks: Box[] = [];
  for (const box of boxes.toSorted((a, b) => a.y - b.y)) {
    const above = marks.find((mark) =>
      box.y - (mark.y + mark.height) < 2 * MARGIN * box.height && box.x < mark.x + mark.width &&
      mark.x < box.x + box.width
    );
    if (!above) marks.push({ ...box });
    else {
      above.width = Math.max(above.x + above.width, box.x + box.width) - Math.min(above.x, box.x);
      above.x = Math.min(above.x, box.x);
      above.height = Math.max(above.height, box.y + box.height - above.y);
    }
  }
  return marks;
}

/** An image with boxes marked on it. Children are more SVG in the image's own pixels. */
export function MarkedImage(
  { picture, boxes, children }: { picture: Picture; boxes: Box[]; children?: Child },
): Markup {
  return (
    <div class="marked-image">
      <img {...picture} />
      <svg viewBox={`0 0 ${picture.width} ${picture.height}`} preserveAspectRatio="none" aria-hidden="true">
        {joined(boxes).map((box) => <BoxShape box={box} class="marked" />)}
        {children}
      </svg>
    </div>
  );
}
