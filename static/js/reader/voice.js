// Reads aloud with the browser's voice, a paragraph at a time.
import { toast } from "../toasts.js";
import { blocks, reader, topEdge } from "./text.js";

const listen = document.querySelector("#listen");
const controls = document.querySelector("#voice");
const pause = controls?.querySelector("[data-voice=pause]");
let at = 0;
/** What is being said. An utterance that ends while it is not this one was cancelled. */
let saying = null;

function paragraphs() {
  return blocks().filter((block) => !block.matches("pre"));
}

function hush() {
  saying = null;
  speechSynthesis.cancel();
}

function show(paragraph) {
  reader.querySelector(".spoken")?.classList.remove("spoken");
  paragraph?.classList.add("spoken");
  paragraph?.scrollIntoView({ block: "nearest" });
  controls.hidden = !paragraph;
  listen.ariaPressed = Boolean(paragraph);
  pause.ariaPressed = false;
}

function stop() {
  hush();
  show(null);
}

function readFrom(index) {
  hush();
  at = Math.max(0, index);
  const paragraph = paragraphs()[at];
  show(paragraph);
  if (!paragraph) return;
  // Some voices fall silent part of the way through a long utterance, so each sentence is one of its own.
  const text = paragraph.textContent.replace(/\s+/g, " ").trim();
  say([...new Intl.Segmenter(undefined, { granularity: "sentence" }).segment(text)].map(({ segment }) => segment));
}

function say([sentence, ...rest]) {
  if (!sentence) return readFrom(at + 1);
  const utterance = saying = new SpeechSynthesisUtterance(sentence);
  utterance.lang = reader.lang || document.documentElement.lang;
  utterance.rate = Number(document.querySelector("[name=reader_speed]:checked").value);
  utterance.onend = () => saying === utterance && say(rest);
  utterance.onerror = ({ error }) => {
    if (saying !== utterance) return;
    stop();
    if (error !== "interrupted" && error !== "canceled") toast(controls.dataset.failed, { bad: true });
  };
  speechSynthesis.speak(utterance);
}

const COMMANDS = {
  back: () => readFrom(at - 1),
  forward: () => readFrom(at + 1),
  stop,
  // Phones do not resume a paused voice reliably, so going on starts the paragraph again.
  pause() {
    if (!saying) return readFrom(at);
    hush();
    pause.ariaPressed = true;
  },
};

if (listen && !globalThis.speechSynthesis) listen.hidden = true;
else if (listen) {
  listen.addEventListener("click", () => {
    if (!controls.hidden) return stop();
    readFrom(paragraphs().findIndex((paragraph) => paragraph.getBoundingClientRect().bottom > topEdge()));
  });
  controls.addEventListener("click", ({ target }) => COMMANDS[target.closest("[data-voice]")?.dataset.voice]?.());
  addEventListener("pagehide", () => saying && stop());
}
