import { readPage } from "../../../loaders/web/read_page.ts";

/** A paragraph long enough to count as prose, that starts with `lead`. */
export function prose(lead: string) {
  return `<p>${lead} The tide came in over the flats before noon, and the boats that had lain on their sides all morning ` +
    `began to right themselves one after another along the harbour wall.</p>`;
}

export function jsonLd(data: unknown) {
  return `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
}

export function pageHtml(body: string, head = "<title>Harbour notes</title>") {
  return `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;
}

export function read(body: string, head?: string, address = "https://shore.example/notes/harbour") {
  return readPage({ url: new URL(address), html: pageHtml(body, head) });
}
