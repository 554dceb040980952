// Offers colours for what is selected, by mouse, touch or keyboard. The server finds the quote and draws it.
import { isTyping } from "../keys.js";
import { offsetInView, offsetOf, rangeOf, reader, topEdge } from "./text.js";

const CONTEXT = 48;
const GAP = 8;
/** A tap on a colour clears the selection just before it counts as a click. */
const LINGER_MS = 250;
const form = document.querySelector("#highlighter");
const dialog = document.querySelector("#highlight-editor");
let timer;
let bySentence = false;

/** The part of the selection that is in the text. */
function selected() {
  const selection = getSelection();
  const range = selection.rangeCount > 0 && selection.getRangeAt(0);
  if (!reader || !range || range.collapsed || !range.intersectsNode(reader)) return null;
  const [start, end] = [
    offsetOf(range.startContainer, range.startOffset),
    offsetOf(range.endContainer, range.endOffset),
  ];
  return reader.textContent.slice(start, end).trim() ? { start, end, range } : null;
}

function offer() {
  const span = selected();
  if (!span) return form.hidden = !form.contains(document.activeElement);
  const text = reader.textContent;
  form.elements.text.value = text.slice(span.start, span.end);
  form.elements.prefix.value = text.slice(Math.max(0, span.start - CONTEXT), span.start).toWellFormed();
  form.elements.suffix.value = text.slice(span.end, span.end + CONTEXT).toWellFormed();
  form.hidden = false;
  const { top, bottom, left, width } = span.range.getBoundingClientRect();
  const above = top - form.offsetHeight - GAP;
  const x = Math.min(left + (width - form.offsetWidth) / 2, innerWidth - form.offsetWidth - GAP);
  form.style.setProperty("--x", `${Math.max(GAP, x)}px`);
  form.style.setProperty("--y", `${above > topEdge() ? above : Math.min(bottom, innerHeight - 80) + GAP}px`);
}

/** Selects the first sentence with any words in it, going from `offset` forwards (1) or back (-1). */
function selectSentence(offset, step, kept) {
  const sentences = new Intl.Segmenter(undefined, { granularity: "sentence" }).segment(reader.textContent);
  let found = sentences.containing(offset);
  while (found && !found.segment.trim()) {
    found = sentences.containing(step > 0 ? found.index + found.segment.length : found.index - 1);
  }
  if (!found) return;
  const start = found.index + found.segment.search(/\S/);
  const end = found.index + found.segment.trimEnd().length;
  const range = rangeOf(Math.min(start, kept?.start ?? start), Math.max(end, kept?.end ?? end));
  getSelection().removeAllRanges();
  getSelection().addRange(range);
  const { top, bottom } = rangeOf(start, end).getBoundingClientRect();
  if (top < topEdge() || bottom > innerHeight - 80) scrollBy(0, top - innerHeight / 3);
  offer();
}

function dismiss() {
  getSelection().removeAllRanges();
  form.hidden = true;
  bySentence = false;
}

document.addEventListener("selectionchange", () => {
  clearTimeout(timer);
  timer = setTimeout(offer, LINGER_MS);
});
addEventListener("pointerdown", ({ target }) => bySentence &&= form.contains(target));
addEventListener("scroll", () => form.hidden || offer());
form.addEventListener("mousedown", (event) => event.preventDefault());
form.addEventListener("submit", dismiss);

document.querySelector("#pick-sentence")?.addEventListener("click", () => {
  bySentence = true;
  selectSentence(offsetInView(), 1);
});

// This runs before keys.js, so that the colours are there for its shortcuts to press.
addEventListener("keydown", (event) => {
  const { key, shiftKey, target } = event;
  const span = !isTyping(target) && selected();
  if (!span) return;
  offer();
  if (key === "Escape") dismiss();
  // A selection that was made any other way keeps the browser's own use of the arrows.
  if (!bySentence || (key !== "ArrowRight" && key !== "ArrowLeft")) return;
  event.preventDefault();
  const kept = shiftKey ? span : null;
  if (key === "ArrowLeft") selectSentence(span.start - 1, -1, kept);
  else selectSentence(span.end + Math.max(0, reader.textContent.slice(span.end).search(/\S/)), 1, kept);
}, { capture: true });

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-close]")) return dialog.close();
  const chosen = event.target.closest("[data-highlight]");
  // A highlighted link is still a link, and the end of a drag is no click.
  if (!chosen || (chosen.matches("mark") && (chosen.closest("a") || selected()))) return;
  event.preventDefault();
  htmx.ajax("GET", `/highlights/${chosen.dataset.highlight}`, { target: dialog });
});

new MutationObserver(() => {
  if (!dialog.firstElementChild) dialog.close();
  else if (!dialog.open) dialog.showModal();
}).observe(dialog, { childList: true });
