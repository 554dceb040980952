import { TascaError } from "../../model/errors.ts";
import type { ItemChanges } from "../../model/item.ts";
import { getItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { createItem, type Saved } from "../items/create.ts";
import { standInTitle } from "../items/default_titles.ts";
import { enqueue } from "../jobs/queue.ts";
import { cleanUrl, linkIdentity } from "../links/identity.ts";
import type { ReadOptions } from "./options.ts";

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i;
const LONGEST_URL = 8192;

export interface LinkOptions extends ReadOptions {
  /** The person gave this address themselves, as opposed to Tasca finding it in a screenshot, a feed or an import. */
  typed?: boolean;
  /** False saves the link without loading it. */
  load?: boolean;
  /** What is already known of it, such as an imported title and date. */
  known?: ItemChanges;
}

/** The web address that a person means by `text`. One with no scheme is taken as https. */
export function webAddress(text: string): URL {
  const given = text.trim();
  const schemeless = !HAS_SCHEME.test(given);
  const url = URL.parse(schemeless ? `https://${given}` : given);
  const plausible = url && (!schemeless || (url.hostname.includes(".") && !url.username) || url.port !== "");
  if (!plausible || !["http:", "https:"].includes(url.protocol) || url.href.length > LONGEST_URL) {
    throw new TascaError(
      "invalid_input",
      `"${given.slice(0, 200)}" is not a web address that starts with http:// or https://.`,
    );
  }
  return url;
}

/** The identity that an item for this address has. */
export function linkKey(address: string): string {
  return `link:${linkIdentity(webAddress(address))}`;
}

/** Saves a link at once and queues its loading. Another form of a saved link is the same item. */
export function captureLink(pocket: Pocket, address: string, options: LinkOptions = {}): Saved {
  const { typed = false, load = true, known, ...read } = options;
  const url = cleanUrl(webAddress(address));
  return pocket.db.transaction(() => {
    const saved = createItem(pocket, {
      kind: "link",
      identity: linkKey(address),
      url: url.href,
      source: "web",
      state: load ? "pending" : "ready",
      ...known,
      title: known?.title || standInTitle(url),
    }, read.priority);
    if (load && (saved.created || (typed && getItem(pocket, saved.id).text === ""))) {
      // With accounts, typing an address is no licence to reach the server's own network.
      const trusted = typed && pocket.config.auth.mode === "single";
      enqueue(pocket, { kind: "load", item: saved.id, payload: { ...read, typed: trusted }, priority: read.priority });
    }
    return saved;
  });
}
