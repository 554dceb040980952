// Shows what has not reached the server at the top of every page, and keeps trying to send it.
import { showRows } from "../arrivals.js";
import { toast } from "../toasts.js";
import { announce, isDue, savesOf, sendWaiting, store } from "./outbox.js";
import { saves } from "./storage.js";

const MOST_SHOWN = 5;
const PAUSE_MS = 3000;
const LONGEST_PAUSE_MS = 300_000;
const { owner } = document.body.dataset;
const parts = document.querySelector("#offline-parts").content;
const panel = document.importNode(parts.querySelector("#outbox"), true);
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
export const words = panel.dataset;
let timer;

function rowOf(save) {
  const row = document.importNode(parts.querySelector("li"), true);
  const [name, state] = row.querySelectorAll("p");
  name.textContent = save.file?.name ?? [...new Set(Object.values(save.words))].join(" ").trim();
  state.textContent = save.state === "refused"
    ? parse(save.refusal).body.textContent
    : words[save.state === "offered" ? "shared" : "waiting"];
  if (save.file?.type.startsWith("image/")) {
    const image = Object.assign(row.querySelector("img"), { src: URL.createObjectURL(save.file) });
    image.decode().then(() => image.hidden = false, () => {}).finally(() => URL.revokeObjectURL(image.src));
  }
  Object.assign(row.querySelector("[data-retry]"), { hidden: save.state !== "refused", onclick: () => accept([save]) });
  row.querySelector("[data-remove]").onclick = () => remove(save);
  return row;
}

async function accept(chosen) {
  for (const save of chosen) await store({ ...save, owner, state: "waiting" });
  sendWaiting();
  (await navigator.serviceWorker.getRegistration())?.sync?.register("outbox").catch(() => {});
}

async function remove(save) {
  await saves.delete(save.id);
  announce();
  toast(words.removed);
  const undo = document.importNode(parts.querySelector("[data-undo]"), true);
  undo.onclick = () => store(save).then(() => undo.parentElement.remove());
  document.querySelector("#toasts .toast").append(undo);
}

async function draw() {
  const all = await savesOf(owner);
  if (all.some(isDue)) timer ??= setTimeout(trySending);
  // Those that need the person come first.
  const shown = all.filter(({ state }) => state !== "direct").sort((a, b) => isDue(a) - isDue(b));
  if (shown.length === 0) return panel.remove();
  const offered = shown.filter(({ state }) => state === "offered");
  // Nothing is accepted unseen.
  const rows = shown.filter((save, place) => place < MOST_SHOWN || save.state === "offered");
  const more = shown.length - rows.length;
  panel.querySelector("ul").replaceChildren(...rows.map(rowOf));
  panel.querySelector(":scope > p").textContent = more ? words.more.replace("{count}", more) : "";
  Object.assign(panel.querySelector("[data-accept]"), { hidden: offered.length === 0, onclick: () => accept(offered) });
  if (!panel.isConnected) document.querySelector("main").prepend(panel);
}

/** Asking an absent server costs nothing. Sending a file again to one that fails on it does, so that slows down. */
async function trySending(pause = PAUSE_MS) {
  const answered = await sendWaiting();
  const left = (await savesOf(owner)).some(isDue);
  const next = answered ? Math.min(2 * pause, LONGEST_PAUSE_MS) : PAUSE_MS;
  timer = left ? setTimeout(trySending, answered ? pause : PAUSE_MS, next) : undefined;
}

async function showSaved(ids) {
  const reply = await fetch(`/add?ids=${ids}`, { headers: { "HX-Request-Type": "partial" } });
  showRows([...parse(await reply.text()).querySelectorAll("li.arrival")], 0);
}

/** Signing out wipes the device, so what can be sent is sent first, and the person decides about the rest. */
async function signOut(form) {
  await sendWaiting();
  if ((await saves.all()).length === 0 || confirm(words.leaving)) form.submit();
}

export function watchOutbox() {
  new BroadcastChannel("outbox").onmessage = ({ data: ids }) => {
    draw();
    if (ids.length > 0) showSaved(ids).catch(() => {});
  };
  document.addEventListener("submit", (event) => {
    if (event.target.getAttribute("action") !== "/logout") return;
    event.preventDefault();
    signOut(event.target);
  });
  return draw();
}
