import type { OutputFile } from "../zip/write.ts";
import { BOOK_STYLE, chapterOf, titleOf } from "./chapter.ts";
import { type Exported, pictureOf } from "./exported.ts";
import { escaped } from "./markup.ts";

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const LANGUAGE = /^[a-z]{2,3}$/;
const CONTAINER = `${XML}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>`;

interface Chapter {
  id: string;
  title: string;
  language?: string;
  picture?: { href: string; mime: string };
}

/** The files of an EPUB 3 book with a chapter for each item. Its index comes last, so the chapters need not be held. */
export function* epubFiles(title: string, items: Iterable<Exported>, now: Date): Generator<OutputFile> {
  yield { name: "mimetype", text: "application/epub+zip", stored: true };
  yield { name: "META-INF/container.xml", text: CONTAINER };
  yield { name: "book/style.css", text: BOOK_STYLE };
  const chapters: Chapter[] = [];
  for (const item of items) {
    const id = `item${chapters.length + 1}`;
    const file = pictureOf(item, "original", "display", "preview");
    const picture = file && { href: `${id}.${file.mime.split("/")[1]}`, mime: file.mime };
    const language = item.kind !== "snippet" ? item.language?.match(LANGUAGE)?.[0] : undefined;
    chapters.push({ id, title: titleOf(item), language, picture });
    if (file) yield { name: `book/${picture!.href}`, path: file.path, stored: true };
    yield { name: `book/${id}.xhtml`, text: page(titleOf(item), chapterOf(item, picture?.href), language) };
  }
  const links = chapters.map(({ id, title }) => `<li><a href="${id}.xhtml">${title}</a></li>`).join("\n");
  yield { name: "book/contents.xhtml", text: page(escaped(title), `<nav epub:type="toc"><ol>\n${links}\n</ol></nav>`) };
  yield { name: "book/package.opf", text: packageOf(title, chapters, now) };
}

function page(title: string, body: string, language?: string): string {
  const spoken = language ? ` xml:lang="${language}" lang="${language}"` : "";
  return `${XML}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"${spoken}>
<head><title>${title}</title><link rel="stylesheet" type="text/css" href="style.css"/></head>
<body>\n${body}\n</body>
</html>`;
}

function packageOf(title: string, chapters: Chapter[], now: Date): string {
  const files = chapters.flatMap(({ id, picture }) => [
    `<item id="${id}" href="${id}.xhtml" media-type="application/xhtml+xml"/>`,
    ...picture ? [`<item id="${id}-picture" href="${picture.href}" media-type="${picture.mime}"/>`] : [],
  ]);
  return `${XML}<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">urn:uuid:${crypto.randomUUID()}</dc:identifier>
<dc:title>${escaped(title)}</dc:title>
<dc:language>${chapters.find(({ language }) => language)?.language ?? "en"}</dc:language>
<meta property="dcterms:modified">${now.toISOString().slice(0, 19)}Z</meta>
</metadata>
<manifest>
<item id="contents" href="contents.xhtml" media-type="application/xhtml+xml" properties="nav"/>
<item id="style" href="style.css" media-type="text/css"/>
${files.join("\n")}
</manifest>
<spine>
${chapters.map(({ id }) => `<itemref idref="${id}"/>`).join("\n")}
</spine>
</package>`;
}
