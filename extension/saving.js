import { call, savedItem } from "./tasca.js";

// The functions given to `inPage` run in the tab, so they can use nothing from this file.

async function inPage(tab, func, ...args) {
  const [{ result }] = await chrome.scripting.executeScript({ target: { tabId: tab.id }, func, args });
  return result;
}

function shownHtml() {
  if (!document.contentType.includes("html")) return null;
  const copy = document.documentElement.cloneNode(true);
  // Scripts and hidden fields hold a signed-in page's secrets, and none of its content.
  copy.querySelectorAll("script:not([type='application/ld+json']), input, meta[name*='csrf' i]").forEach((part) =>
    part.remove()
  );
  return `<!doctype html>${copy.outerHTML}`;
}

function selectedQuote() {
  const selection = getSelection();
  if (!selection.toString().trim()) return null;
  const range = selection.getRangeAt(0);
  const [before, after] = [new Range(), new Range()];
  before.selectNodeContents(document.body);
  before.setEnd(range.startContainer, range.startOffset);
  after.selectNodeContents(document.body);
  after.setStart(range.endContainer, range.endOffset);
  return { text: selection.toString(), prefix: before.toString().slice(-60), suffix: after.toString().slice(0, 60) };
}

async function pictureData(source) {
  const reply = await fetch(source).catch(() => null);
  if (!reply?.ok) return null;
  const reader = new FileReader();
  reader.readAsDataURL(await reply.blob());
  return new Promise((resolve) => reader.onload = () => resolve(reader.result));
}

async function upload(data, name) {
  const form = new FormData();
  form.append("file", await (await fetch(data)).blob(), name);
  return call("/items", form);
}

/** Where the page cannot be read, as in a PDF viewer, Tasca loads the address itself. */
async function page(tab) {
  const html = await inPage(tab, shownHtml).catch(() => null);
  return call("/items", { url: tab.url, html: html ?? undefined });
}

/** Each way of saving, by the id of its menu entry. */
export const SAVERS = {
  page,
  link: (_tab, { linkUrl }) => call("/items", { url: linkUrl }),
  screen: async (tab) => upload(await chrome.tabs.captureVisibleTab(tab.windowId, { format: "png" }), "screen.png"),
  /** A site may keep its pictures from a page's scripts. Then the address is saved. */
  async image(tab, { srcUrl }) {
    const data = await inPage(tab, pictureData, srcUrl).catch(() => null);
    const name = srcUrl.startsWith("http") && new URL(srcUrl).pathname.split("/").at(-1);
    return data ? upload(data, name || "image") : call("/items", { url: srcUrl });
  },
  async highlight(tab, { selectionText }) {
    const quote = await inPage(tab, selectedQuote).catch(() => null) ?? { text: selectionText };
    const { id } = await savedItem(tab.url) ?? await page(tab);
    return call(`/items/${id}/highlights`, quote);
  },
};
