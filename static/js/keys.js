// A key presses, or puts the cursor in, the first visible element whose `aria-keyshortcuts` lists it.
// `j` and `k` otherwise walk through the elements marked `data-stop`.

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";
const GO_WITHIN_MS = 1500;
let goPressedAt = 0;

export function isTyping(element) {
  return element instanceof Element && element.matches(TYPING);
}

function visible(selector) {
  return [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
}

function walk(step) {
  const stops = visible("[data-stop]");
  const at = stops.indexOf(document.activeElement.closest("[data-stop]"));
  const next = stops[at < 0 ? 0 : at + step];
  (next?.querySelector("a[href]") ?? next)?.focus();
  next?.scrollIntoView({ block: "nearest" });
}

function act(key) {
  const afterGo = Date.now() - goPressedAt < GO_WITHIN_MS;
  goPressedAt = key === "g" ? Date.now() : 0;
  if (afterGo) return document.querySelector(`[data-go="${CSS.escape(key)}"]`)?.click();
  const [element] = visible(`[aria-keyshortcuts~="${CSS.escape(key)}"]`);
  if (element) return isTyping(element) ? element.focus() : element.click();
  if (key === "j" || key === "k") return walk(key === "j" ? 1 : -1);
  if (key === "x") return document.activeElement.closest("[data-stop]")?.querySelector("[type=checkbox]")?.click();
  if (key === "?") return document.querySelector("#shortcuts").showModal();
  if (key === "/") return document.querySelector("[data-palette]").click();
  return false;
}

document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  if (isTyping(target)) {
    if (key === "Escape" && !target.closest("dialog")) target.blur();
    if (key === "Enter" && (ctrlKey || metaKey)) target.form?.requestSubmit();
    return;
  }
  if (ctrlKey || metaKey || altKey || key.length > 1 || document.querySelector("dialog[open]")) return;
  if (act(key) !== false) event.preventDefault();
});
