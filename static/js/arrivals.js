// Shows new items, on the Add page or in the tray, and keeps their rows up to date while they are being read.

const POLL_MS = 700;
const ROWS_A_POLL = 24;
const tray = document.querySelector("#tray");
const list = document.querySelector("#arrivals") ?? tray.querySelector("ul");
const progress = document.querySelector("#intake-progress");
let unsent = 0;
let polling = false;

/** Puts rows at the top of the list. `stillToSend` is how many more are on their way. */
export function showRows(rows, stillToSend) {
  unsent = stillToSend;
  for (const row of rows) {
    if (row.dataset.id) list.querySelector(`[data-id="${row.dataset.id}"]`)?.remove();
    row.classList.add("dropped");
    list.prepend(row);
    htmx.process(row);
  }
  if (tray.contains(list)) tray.hidden = false;
  refresh();
}

function refresh() {
  const [total, busy, failed] = ["li", "[data-busy]", "[data-failed]"].map((rows) =>
    list.querySelectorAll(rows).length
  );
  if (progress) {
    const counts = { done: total - busy, total: total + unsent, failed };
    const { pattern, failures } = progress.dataset;
    progress.hidden = counts.total < 2 || (progress.hidden && busy + unsent === 0);
    Object.assign(progress.querySelector("progress"), { max: Math.max(1, counts.total), value: counts.done });
    progress.querySelector("span").textContent = (failed ? `${pattern}, ${failures}` : pattern).replace(
      /{(\w+)}/g,
      (_, name) => counts[name],
    );
  }
  if (busy > 0 && !polling) {
    polling = true;
    setTimeout(poll, POLL_MS);
  }
}

async function poll() {
  // The oldest are read first, so those are the ones that can have changed.
  const rows = [...list.querySelectorAll("[data-busy]")].sort((a, b) => a.dataset.id < b.dataset.id ? -1 : 1).slice(
    0,
    ROWS_A_POLL,
  );
  const ids = rows.map((row) => row.dataset.id);
  const reply = await fetch(`/add?ids=${ids}`, { headers: { "HX-Request-Type": "partial" } }).catch(() => null);
  if (reply?.ok) {
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    for (const row of rows) {
      const fresh = page.querySelector(`[data-id="${row.dataset.id}"]`);
      if (!fresh) row.remove();
      else if (fresh.innerHTML !== row.innerHTML || !fresh.matches("[data-busy]")) {
        row.replaceWith(fresh);
        htmx.process(fresh);
      }
    }
    const badge = page.querySelector("[data-review-count]");
    for (const shown of document.querySelectorAll("[data-review-count]")) shown.innerHTML = badge.innerHTML;
  }
  polling = false;
  refresh();
}

tray.querySelector("[data-close-tray]").addEventListener("click", () => tray.hidden = true);
document.addEventListener("htmx:after:swap", refresh);
refresh();
