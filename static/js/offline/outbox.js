// Saves that have not reached the server. One leaves the device only when the server has said that it has it.
//
// A save's state is "direct" while its first try is under way, "offered" until the person accepts a share,
// "waiting" for the server, or "refused" by it.
import { isAnswering } from "./server.js";
import { facts, saves } from "./storage.js";

/** Signed out, signed in as someone else, or asked to slow down: none of these is the save's fault. */
const PASSING = [401, 408, 409, 429];
const channel = new BroadcastChannel("outbox");
let latestTime = 0;

/** Tells every page that the outbox has changed. `ids` are the items that a save has just become. */
export function announce(ids = []) {
  channel.postMessage(ids);
}

export function newSave({ owner, source, state, words = {}, file }) {
  // The parts of one share are made faster than the clock ticks, and must still keep their order.
  latestTime = Math.max(Date.now(), latestTime + 1);
  return { id: crypto.randomUUID(), time: latestTime, owner, source, state, words, file };
}

export async function store(save) {
  await saves.put(save.id, save);
  announce();
}

/** Oldest first. A share that came while nobody was signed in is offered to whoever does next. */
export async function savesOf(owner) {
  return (await saves.all()).filter((save) => (save.owner ?? owner) === owner).sort((a, b) => a.time - b.time);
}

export function isDue({ state }) {
  return state === "waiting" || state === "direct";
}

/** Sends what waits for the person who is signed in, in order. Returns whether the server was there. */
export function sendWaiting() {
  return navigator.locks.request("outbox", async () => {
    const due = (await savesOf((await facts.get("visitor"))?.owner)).filter(isDue);
    if (due.length === 0) return true;
    for (const { id, state } of due) {
      // A first try holds the lock. If it is free, the browser was closed in the middle of one.
      if (state !== "direct") continue;
      await navigator.locks.request(id, { ifAvailable: true }, (lock) => lock && markWaiting(id));
    }
    if (!await isAnswering()) return false;
    for (const { id } of due) {
      const save = await saves.get(id);
      if (save?.state === "waiting" && !await send(save) && !await isAnswering()) return false;
    }
    return true;
  });
}

async function markWaiting(id) {
  const save = await saves.get(id);
  if (save) await store({ ...save, state: "waiting" });
}

/** Returns whether the server gave its verdict. */
async function send(save) {
  const body = new FormData();
  for (const name of ["id", "owner", "source"]) body.append(name, save[name]);
  for (const [name, text] of Object.entries(save.words)) body.append(name, text);
  if (save.file) body.append("files", save.file, save.file.name);
  try {
    const reply = await fetch("/outbox", { method: "POST", body, headers: { "HX-Request": "true" } });
    if (reply.ok) {
      const { ids } = await reply.json();
      await saves.delete(save.id);
      announce(ids);
    } else if (reply.status >= 500 || PASSING.includes(reply.status)) return false;
    else await store({ ...save, state: "refused", refusal: await reply.text() });
    return true;
  } catch {
    return false;
  }
}
