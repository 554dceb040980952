import { Buffer } from "node:buffer";

interface Options {
  /** Entries of the document's information dictionary, such as `/Title (Mills)`. */
  info?: string;
  /** Entries added to the trailer, and to every page. */
  trailer?: string;
  page?: string;
  /** A JPEG that a page can draw as `/Scan Do`. */
  scan?: { jpeg: Uint8Array; width: number; height: number };
}

/** The operators that draw `words` with their baseline `y` points from the top of a 600 by 800 page. */
export const at = (x: number, y: number, words: string, size = 10) =>
  `BT /F1 ${size} Tf ${x} ${800 - y} Td (${words}) Tj ET\n`;

export const column = (x: number, y: number, lines: string[]) =>
  lines.map((line, n) => at(x, y + 12 * n, line)).join("");

/** A PDF with one page for each string of operators. `/F1` is Courier, and `/F2` a Japanese font that is not embedded. */
export function makePdf(pages: string[], { info = "", trailer = "", page = "", scan }: Options = {}) {
  const stream = (data: string, entries = "") => `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, n) => `${7 + 2 * n} 0 R`).join(" ")}] >>`,
    `<< ${info} >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>",
    `<< /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /Type /Font
      /Subtype /CIDFontType0 /BaseFont /Mincho /FontDescriptor << /Type /FontDescriptor /FontName /Mincho /Flags 6 >>
      /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >>] >>`,
    stream(
      Buffer.from(scan?.jpeg ?? []).toString("latin1"),
      `/Subtype /Image /Width ${scan?.width ?? 1} /Height ${scan?.height ?? 1} /ColorSpace /DeviceRGB
        /BitsPerComponent 8 /Filter /DCTDecode`,
    ),
    ...pages.flatMap((operators, n) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Contents ${8 + 2 * n} 0 R ${page}
        /Resources << /Font << /F1 4 0 R /F2 5 0 R >> /XObject << /Scan 6 0 R >> >> >>`,
      stream(operators),
    ]),
  ];
  let file = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [n, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${n + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Size ${
    objects.length + 1
  } /Root 1 0 R /Info 3 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF`;
  return new Uint8Array(Buffer.from(file + table + end, "latin1"));
}
