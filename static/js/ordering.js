// Reorders the rows of a `data-ordered` list by dragging their grips, with a mouse or a finger. The new order is
// posted to the attribute's address. Each row's arrows do the same by keyboard and with no script.
const NEAR_EDGE = 90;
let pressed;

const rowsBeside = (row) => [...row.parentElement.children].filter(({ dataset }) => dataset.id);

function follow(row, y) {
  const others = rowsBeside(row).filter((other) => other !== row);
  const below = others.findIndex((other) => {
    const { top, height } = other.getBoundingClientRect();
    return y < top + height / 2;
  });
  const cut = below < 0 ? others.length : below;
  // The others move round it, since a touch ends when its own element is taken from the page.
  if (rowsBeside(row).indexOf(row) !== cut) {
    row.before(...others.slice(0, cut));
    row.after(...others.slice(cut));
  }
  if (y < NEAR_EDGE || y > innerHeight - NEAR_EDGE) scrollBy(0, y < NEAR_EDGE ? -16 : 16);
}

document.addEventListener("pointerdown", (event) => {
  const row = event.target.closest(".grip")?.closest("[data-id]");
  if (!row) return;
  event.preventDefault();
  const list = row.closest("[data-ordered]");
  const from = rowsBeside(row).indexOf(row);
  const drag = new AbortController();
  const drop = () => {
    drag.abort();
    row.classList.remove("dragged");
    if (rowsBeside(row).indexOf(row) === from) return;
    const ids = rowsBeside(row).map(({ dataset }) => dataset.id).join(",");
    htmx.ajax("POST", list.dataset.ordered, {
      target: `#${list.closest("[id]").id}`,
      swap: "outerHTML",
      values: { ids },
    });
  };
  row.classList.add("dragged");
  addEventListener("pointermove", ({ clientY }) => follow(row, clientY), { signal: drag.signal });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, drop, { signal: drag.signal });
});

// The list is drawn anew after each step, so the keyboard is put back on the button that it pressed.
document.addEventListener("submit", ({ target }) => pressed = target.getAttribute("action"));
new MutationObserver(() => {
  if (pressed) document.querySelector(`[data-ordered] form[action="${pressed}"] button`)?.focus();
  pressed = undefined;
}).observe(document.querySelector("main"), { childList: true });
