// Dragging by the grip, with a mouse or a finger. The arrows do the same by keyboard and with no script.
const NEAR_EDGE = 90;
let pressed;

function order() {
  return [...document.querySelectorAll("#queue-order .item")];
}

function follow(row, y) {
  const below = order().find((other) => {
    const { top, height } = other.getBoundingClientRect();
    return other !== row && y < top + height / 2;
  });
  // The others move round it, since a touch ends when its own element is taken from the page.
  const others = order().filter((other) => other !== row);
  const cut = below ? others.indexOf(below) : others.length;
  if (order().indexOf(row) !== cut) {
    row.before(...others.slice(0, cut));
    row.after(...others.slice(cut));
  }
  if (y < NEAR_EDGE || y > innerHeight - NEAR_EDGE) scrollBy(0, y < NEAR_EDGE ? -16 : 16);
}

document.addEventListener("pointerdown", (event) => {
  const row = event.target.closest(".queue-grip")?.closest(".item");
  if (!row) return;
  event.preventDefault();
  const from = order().indexOf(row);
  const drag = new AbortController();
  const drop = () => {
    drag.abort();
    row.classList.remove("dragged");
    if (order().indexOf(row) === from) return;
    const ids = order().map(({ dataset }) => dataset.id).join(",");
    htmx.ajax("POST", "/queue/order", { target: "#queue", swap: "outerHTML", values: { ids } });
  };
  row.classList.add("dragged");
  addEventListener("pointermove", ({ clientY }) => follow(row, clientY), { signal: drag.signal });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, drop, { signal: drag.signal });
});

// The list is drawn anew after each step, so the keyboard is put back on the button that it pressed.
document.addEventListener("submit", ({ target }) => pressed = target.getAttribute("action"));
new MutationObserver(() => {
  document.querySelector(`#queue form[action="${pressed}"] button`)?.focus();
  pressed = undefined;
}).observe(document.querySelector("main"), { childList: true });
