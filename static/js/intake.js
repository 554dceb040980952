// Saves whatever is pasted or dropped on any page, and what the Add page's form holds.
import { showRows } from "./arrivals.js";
import { isTyping } from "./keys.js";
import { toast } from "./toasts.js";

const AT_ONCE = 3;
const SYSTEM_FILE = /^(\..*|thumbs\.db|desktop\.ini)$/i;
const form = document.querySelector("#intake");
const waiting = [];
let sending = 0;

/** Files go one to a request, so that each shows its own progress and a fault loses only one. */
function offer(things) {
  waiting.push(...things.filter((thing) => typeof thing === "string" || !SYSTEM_FILE.test(thing.name)));
  showRows([], waiting.length + sending);
  while (sending < AT_ONCE && waiting.length > 0) sendAll();
}

async function sendAll() {
  sending++;
  while (waiting.length > 0) {
    const rows = await send(waiting.shift());
    showRows(rows, waiting.length + sending - 1);
  }
  sending--;
}

async function send(thing) {
  const body = new FormData();
  if (typeof thing === "string") body.append("text", thing);
  else body.append("files", thing, thing.name);
  const headers = { "HX-Request": "true", "HX-Request-Type": "partial" };
  try {
    const reply = await fetch("/add", { method: "POST", body, headers });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    const rows = [...page.querySelectorAll("li.arrival")];
    if (rows.length > 0) return rows;
    if (!reply.ok) return [unsent(thing, page.body.textContent)];
    toast(page.body.textContent);
    return [];
  } catch {
    return [unsent(thing, document.body.dataset.unreachable)];
  }
}

/** A row for something that never reached the pocket. It holds on to the thing, so that Retry can send it again. */
function unsent(thing, reason) {
  const row = document.querySelector("#unsent").content.firstElementChild.cloneNode(true);
  row.querySelector("strong").textContent = thing.name ?? thing;
  row.querySelector("p").textContent = reason;
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    offer([thing]);
  });
  return row;
}

async function filesUnder(entry) {
  if (SYSTEM_FILE.test(entry.name)) return [];
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader();
  const files = [];
  // A folder is listed a hundred entries at a time.
  for (let some; (some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) {
    for (const child of some) files.push(...await filesUnder(child));
  }
  return files;
}

async function thingsIn(transfer) {
  const files = [...transfer.files];
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (entries.some((entry) => entry.isDirectory)) return (await Promise.all(entries.map(filesUnder))).flat();
  return files.length > 0 ? files : [transfer.getData("text/plain")].filter((text) => text.trim());
}

/** A text field keeps what is pasted or dropped into it, and so does a page's own file input. */
function isOurs({ target }, transfer) {
  return transfer.types.includes("Files") ? !target.closest?.("[type=file], [data-own-files]") : !isTyping(target);
}

document.addEventListener("paste", async (event) => {
  const { clipboardData } = event;
  // Office programs copy a picture of the text along with the text.
  if (!isOurs(event, clipboardData) || (isTyping(event.target) && clipboardData.getData("text/plain"))) return;
  event.preventDefault();
  offer(await thingsIn(clipboardData));
});

let fromThisPage = false;
let leaving;
document.addEventListener("dragstart", () => fromThisPage = true);
document.addEventListener("dragend", () => fromThisPage = false);
document.addEventListener("dragover", (event) => {
  if (fromThisPage || !isOurs(event, event.dataTransfer)) return;
  event.preventDefault();
  document.body.classList.add("dropping");
  clearTimeout(leaving);
  leaving = setTimeout(() => document.body.classList.remove("dropping"), 200);
});
document.addEventListener("drop", async (event) => {
  if (fromThisPage || !isOurs(event, event.dataTransfer)) return;
  event.preventDefault();
  offer(await thingsIn(event.dataTransfer));
});

form?.addEventListener("change", ({ target }) => {
  if (!target.files) return;
  offer([...target.files]);
  target.value = "";
});
form?.addEventListener("submit", (event) => {
  event.preventDefault();
  if (form.elements.text.value.trim()) offer([form.elements.text.value]);
  form.elements.text.value = "";
  form.elements.text.focus();
});

addEventListener("beforeunload", (event) => sending > 0 && event.preventDefault());
