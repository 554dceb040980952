// Ticks that outlast scaling and reloading, the amount's buttons, printing, and keeping the screen on.

const sheet = document.querySelector("[data-ticks]");
const storageKey = `ticks ${sheet?.dataset.ticks}`;
/** Long enough for a meal or a trip to the shops. The next time, the list starts afresh. */
const TICKS_LAST_MS = 24 * 3_600_000;
const SMALL_AMOUNTS = [0.25, 0.5];

const boxes = () => [...document.querySelectorAll(".recipe-tick input")];

function saveTicks() {
  const ticked = boxes().filter((box) => box.checked).map((box) => box.value);
  if (ticked.length === 0) localStorage.removeItem(storageKey);
  else localStorage.setItem(storageKey, JSON.stringify({ ticked, at: Date.now() }));
}

function restoreTicks() {
  const saved = JSON.parse(localStorage.getItem(storageKey));
  const ticked = Date.now() - saved?.at < TICKS_LAST_MS ? saved.ticked : [];
  for (const box of boxes()) box.checked = ticked.includes(box.value);
}

function step(input, by) {
  const now = input.valueAsNumber || 1;
  const next = by > 0
    ? SMALL_AMOUNTS.find((amount) => amount > now) ?? Math.floor(now) + 1
    : Math.ceil(now) - 1 || (SMALL_AMOUNTS.findLast((amount) => amount < now) ?? now);
  input.value = Math.min(next, input.max);
  input.form.requestSubmit();
}

async function copyList(button) {
  const left = boxes().filter((box) => !box.checked).map((box) => box.nextElementSibling.firstChild.textContent.trim());
  await navigator.clipboard.writeText(left.join("\n"));
  const label = button.lastElementChild;
  button.dataset.label ??= label.textContent;
  label.textContent = button.dataset.copyList;
  setTimeout(() => label.textContent = button.dataset.label, 2000);
}

function keepAwakeWith(button) {
  let wanted = false;
  let lock;
  const settle = async () => {
    await lock?.release();
    // A browser may refuse, as on a low battery. The button then stays off.
    lock = wanted ? await navigator.wakeLock.request("screen").catch(() => undefined) : undefined;
    wanted = Boolean(lock);
    button.ariaPressed = wanted;
  };
  button.hidden = false;
  button.addEventListener("click", () => {
    wanted = !wanted;
    settle();
  });
  // The lock is lost whenever the tab is hidden.
  document.addEventListener("visibilitychange", () => document.hidden || settle());
}

document.addEventListener("change", ({ target }) => target.matches(".recipe-tick input") && saveTicks());
document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.matches("[data-step]")) step(button.parentElement.querySelector("input"), Number(button.dataset.step));
  if (button?.matches("[data-print]")) print();
  if (button?.matches("[data-copy-list]")) copyList(button);
  if (button?.matches("[data-untick]")) {
    localStorage.removeItem(storageKey);
    restoreTicks();
  }
});

if (sheet) {
  new MutationObserver(restoreTicks).observe(sheet, { childList: true, subtree: true });
  restoreTicks();
}
// Browsers offer these two only over HTTPS and on localhost.
const awake = document.querySelector("[data-awake]");
if (awake && navigator.wakeLock) keepAwakeWith(awake);
if (!navigator.clipboard) document.querySelector("[data-copy-list]")?.remove();
