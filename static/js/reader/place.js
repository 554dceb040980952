// Remembers how far the text has been read, as a share of its characters, so that a phone and a desk agree.
import { toast } from "../toasts.js";
import { offsetInView, rangeOf, reader, topEdge } from "./text.js";

const SAVE_AFTER_MS = 800;
const bar = document.querySelector("#reader-progress");
const address = reader?.dataset.progressUrl;
let timer;

function save() {
  clearTimeout(timer);
  timer = undefined;
  const ended = reader.getBoundingClientRect().bottom <= innerHeight;
  const progress = ended ? 1 : offsetInView() / reader.textContent.length;
  // Offline, the place is not worth an error message.
  fetch(address, { method: "POST", body: new URLSearchParams({ progress }), keepalive: true }).catch(() => {});
}

function drawBar() {
  const { top, height } = reader.getBoundingClientRect();
  if (bar) bar.value = height > innerHeight ? Math.max(0, -top / (height - innerHeight)) : 0;
}

function resume() {
  const progress = Number(reader.dataset.progress);
  if (progress < 0.02 || progress >= 1) return;
  const text = reader.textContent;
  const from = Math.floor(progress * text.length);
  // White space has no place on the screen.
  const at = from + Math.max(0, text.slice(from).search(/\S/));
  scrollBy(0, rangeOf(at, at + 1).getBoundingClientRect().top - topEdge());
  toast(reader.dataset.resumed);
}

// After a reload or the back button, the browser has put the page where it was.
if (reader && !location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  const hit = document.querySelector(".item-image rect.marked, #reader .hit");
  await document.fonts.ready;
  if (hit && location.search) hit.scrollIntoView({ block: "nearest" });
  else if (address) resume();
}

if (address) {
  // Only a person's own moves count: a jump to a search's hit or a highlight must not lose their place.
  let moved = false;
  for (const type of ["wheel", "touchmove", "keydown", "pointerdown"]) {
    addEventListener(type, () => moved = true, { once: true, passive: true });
  }
  addEventListener("scroll", () => {
    drawBar();
    clearTimeout(timer);
    if (moved) timer = setTimeout(save, SAVE_AFTER_MS);
  });
  document.addEventListener("visibilitychange", () => timer && save());
  drawBar();
}
