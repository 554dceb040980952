const SHOWN_MS = 8000;
const toasts = document.querySelector("#toasts");
let timer;

/** Shows a message, in place of the one before. */
export function toast(text, { bad = false } = {}) {
  const box = Object.assign(document.createElement("div"), {
    className: bad ? "toast bad" : "toast",
    textContent: text,
  });
  toasts.replaceChildren(box);
}

function fadeLater() {
  clearTimeout(timer);
  // It stays while someone is reading it or reaching for Undo.
  timer = setTimeout(() => toasts.matches(":hover, :focus-within") ? fadeLater() : toasts.replaceChildren(), SHOWN_MS);
}

new MutationObserver(() => toasts.firstChild && fadeLater()).observe(toasts, { childList: true });
if (toasts.firstChild) fadeLater();

document.addEventListener("htmx:error", ({ detail }) => {
  if (detail.error instanceof TypeError) toast(document.body.dataset.unreachable, { bad: true });
});

// A select or checkbox marked `data-submit` sends its form as soon as it changes.
document.addEventListener("change", ({ target }) => target.matches("[data-submit]") && target.form.requestSubmit());
