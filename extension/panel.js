import { call, savedItem, say, settings } from "./tasca.js";

const [link, status, list] = ["h1 a", "[role=status]", "ul"].map((part) => document.querySelector(part));
let latest = 0;

function entry({ text, note, color }) {
  const row = document.createElement("li");
  row.dataset.color = color;
  row.append(Object.assign(document.createElement("blockquote"), { textContent: text }), note ?? "");
  return row;
}

async function look() {
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  const item = await savedItem(tab.url);
  const highlights = item ? (await call(`/items/${item.id}/highlights?limit=200`)).items : [];
  const href = `${(await settings()).address}/${item ? `items/${item.id}` : ""}`;
  return {
    title: item?.title,
    href,
    highlights,
    message: !item ? say("notSaved") : highlights.length ? "" : say("noHighlights"),
  };
}

async function refresh() {
  const turn = ++latest;
  const { title = "Tasca", href = "options.html", highlights = [], message } = await look().catch(({ message }) => ({
    message,
  }));
  // A slow answer about the last tab must not replace the answer about this one.
  if (turn !== latest) return;
  Object.assign(link, { textContent: title, href });
  status.textContent = message;
  list.replaceChildren(...highlights.map(entry));
}

chrome.tabs.onActivated.addListener(refresh);
chrome.tabs.onUpdated.addListener((_id, { url }) => url && refresh());
chrome.runtime.onMessage.addListener(() => void refresh());
refresh();
