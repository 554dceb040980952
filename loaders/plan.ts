import { TascaError } from "../model/errors.ts";
import type { Loader } from "./loader.ts";
import { generalLoaders, LOADER_ALIASES, specialLoaders } from "./registry.ts";

/** The loaders that a link would meet, in order. */
export interface Plan {
  url: string;
  /** The first loader that claims the link, or null when only the general ones do. */
  source: string | null;
  loaders: string[];
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(?:[/?#]|$))/i;

/** The web address that `address` stands for. One typed without a scheme is taken as https. */
export function webAddress(address: string | URL): URL {
  const text = String(address).trim();
  const url = URL.parse(HAS_SCHEME.test(text) ? text : `https://${text}`);
  const isWeb = url?.protocol === "http:" || url?.protocol === "https:";
  if (url && isWeb && (HAS_SCHEME.test(text) || url.hostname.includes(".") || url.port)) return url;
  throw new TascaError("invalid_input", `"${text}" is not a web address. Give one that starts with http or https.`);
}

export function allLoaders(): Loader[] {
  return [...specialLoaders, ...generalLoaders];
}

/** The name of every loader. */
export function availableLoaders(): string[] {
  return allLoaders().map(({ name }) => name);
}

/** The loaders to try for `url`, none twice: those in `names` if any are given, or else all that match it. */
export function planFor(url: URL, names: readonly string[] = []): Loader[] {
  if (names.length > 0) return [...new Set(names.map(loaderNamed))];
  return allLoaders().filter((loader) => loader.matches(url));
}

/** What `loadUrl` would try. It does no I/O. */
export function explainPlan(address: string | URL, options: { loaders?: readonly string[] } = {}): Plan {
  const url = webAddress(address);
  return {
    url: url.href,
    source: specialLoaders.find((loader) => loader.matches(url))?.name ?? null,
    loaders: planFor(url, options.loaders).map(({ name }) => name),
  };
}

export function loaderNamed(name: string): Loader {
  const typed = name.trim().toLowerCase();
  const loader = allLoaders().find((candidate) => candidate.name === (LOADER_ALIASES.get(typed) ?? typed));
  if (loader) return loader;
  throw new TascaError("invalid_input", `No loader is called "${name}". Choose from ${availableLoaders().join(", ")}.`);
}
