// A page's part in working offline. It all needs a service worker, which browsers give only to HTTPS and localhost.
import { keepItem, keepStandIn, labelOf } from "./keeping.js";
import { watchOutbox, words } from "./outbox_panel.js";
import { forgetPages, ITEM_PAGE, keptPaths } from "./shelf.js";
import { facts } from "./storage.js";

const SETTLE_MS = 2000;
const { owner, kept } = document.body.dataset;
const list = document.querySelector("#kept-pages");
/** A copy that cannot be made, for want of room or of a server, is no reason to disturb the reader. */
const ignore = () => {};

async function joinIn() {
  const known = await facts.get("visitor");
  if (known?.owner !== owner) await forgetPages();
  if (known?.owner !== owner || known.queued !== words.queued) {
    await facts.put("visitor", { owner, queued: words.queued });
  }
}

/** Copies cost a fetch and a parse each, so they wait until the page itself has settled. */
function keepCopies() {
  navigator.serviceWorker.register("/service_worker.js", { type: "module" }).catch(ignore);
  keepStandIn().catch(ignore);
  if (!ITEM_PAGE.test(location.pathname)) return;
  keepItem().catch(ignore);
  // The copy follows what is done on the page, such as a new highlight.
  let timer;
  document.addEventListener("htmx:after:request", ({ detail }) => {
    if (detail.ctx.request.method === "GET") return;
    clearTimeout(timer);
    timer = setTimeout(() => keepItem().catch(ignore), SETTLE_MS);
  });
}

async function fillStandIn() {
  // The bookmarklet's link comes in the address.
  document.querySelector("#intake textarea").value ||= new URLSearchParams(location.search).get("text") ?? "";
  for (const href of await keptPaths()) {
    const link = Object.assign(document.createElement("a"), { href, textContent: await labelOf(href) });
    list.appendChild(document.createElement("li")).append(link);
  }
}

if (navigator.serviceWorker && owner) {
  if (kept === undefined) {
    await joinIn();
    setTimeout(keepCopies, SETTLE_MS);
  }
  await watchOutbox();
  if (list) await fillStandIn();
} else document.querySelector("#offline-unavailable")?.removeAttribute("hidden");
