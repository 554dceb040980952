import sharp, { type Sharp } from "sharp";

export interface Style {
  /** A Pango font description without a size, such as "Roboto Bold". */
  font: string;
  /** In pixels. */
  size: number;
  ink: string;
  /** A colour, or "picture" for blotches like a photograph out of focus. */
  paper: string;
  /** JPEG quality. Without it the picture is a PNG. */
  quality?: number;
}

/** A picture of `rows`, as wide as a phone that shows text of this size. A tab moves on to a second column. */
export async function render(rows: string[], style: Style, fontfile?: string): Promise<Uint8Array> {
  const { font, size, ink, paper, quality } = style;
  const cells = rows.flatMap((row, index) =>
    row.split("\t").map(async (cell, column) => {
      const text = {
        text: `<span foreground="${ink}">${cell}</span>`,
        font: `${font} ${size}px`,
        rgba: true,
        fontfile,
      };
      const input = await sharp({ text }).png({ compressionLevel: 0 }).toBuffer();
      const indent = row.indexOf("\t") > 6 ? 19 : 5;
      return { input, left: size * (1 + column * indent), top: rowTop(index, size) };
    })
  );
  const page = ground(paper, 26 * size, rowTop(rows.length + 1, size)).composite(await Promise.all(cells))
    .removeAlpha();
  return (quality ? page.jpeg({ quality }) : page.png()).toBuffer();
}

function ground(paper: string, width: number, height: number): Sharp {
  if (paper !== "picture") return sharp({ create: { width, height, channels: 3, background: paper } });
  const blotches = Uint8Array.from({ length: 3 * 24 * 24 }, (_, at) => (at * at * 7919 + width) % 191);
  return sharp(blotches, { raw: { width: 24, height: 24, channels: 3 } }).resize(width, height, { fit: "fill" });
}

export function rowTop(index: number, size: number): number {
  return Math.round((1 + 1.7 * index) * size);
}
