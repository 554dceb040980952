import type { MiddlewareHandler } from "hono";
import { accepts } from "hono/accepts";
import { getCookie } from "hono/cookie";
// Only the package's files are used. The import is what makes Deno install and embed it.
import "lucide-static/package.json" with { type: "json" };
import type { Account } from "../model/account.ts";
import type { Context } from "../pocket/context.ts";
import { pictureSignature } from "../pocket/pictures/signature.ts";
import { countWaiting } from "../pocket/sharing/recipients.ts";
import { duringVisit, THEMES } from "../views/visit.ts";
import { staticAssets } from "./assets.ts";
import type { AppEnv } from "./env.ts";
import { visibleUrl } from "./guards/visitor.ts";

const LOCALES = new URL("../locales/", import.meta.url);

/** The messages of each folder in `locales/`. English is the text in the code, so it needs none. */
export function translations(): Map<string, Map<string, string>> {
  const languages = new Map([["en", new Map<string, string>()]]);
  for (const { name: language, isDirectory } of Deno.readDirSync(LOCALES)) {
    if (!isDirectory) continue;
    const folder = new URL(`${language}/`, LOCALES);
    const files = [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".json"));
    const entries = files.flatMap(({ name }) =>
      Object.entries<string>(JSON.parse(Deno.readTextFileSync(new URL(name, folder))))
    );
    languages.set(language, new Map(entries));
  }
  return languages;
}

/** Icons are read as they are needed, since pages use a few of the set's two thousand. */
function readIcon(name: string): string {
  const svg = Deno.readTextFileSync(new URL(import.meta.resolve(`lucide-static/icons/${name}.svg`)));
  return svg.slice(svg.indexOf(">", svg.indexOf("<svg")) + 1, svg.lastIndexOf("</svg>")).replace(/\n */g, "");
}

/** Gives views and handlers the visitor's language and theme for the rest of the request. */
export function visits(context: Context): MiddlewareHandler<AppEnv> {
  const catalogue = context.use(translations);
  const languages = [...catalogue.keys()];
  const { version } = context.use(staticAssets);
  const icons = new Map<string, string>();
  return (c, next) => {
    const language = languages.find((known) => known === getCookie(c, "language")) ?? accepts(c, {
      header: "Accept-Language",
      supports: languages,
      default: "en",
      match: (wanted) =>
        wanted.toSorted((a, b) => b.q - a.q).map(({ type }) => type.split("-")[0].toLowerCase())
          .find((base) => catalogue.has(base)) ?? "en",
    });
    return duringVisit({
      url: visibleUrl(c, context.config),
      get viewer(): Account | undefined {
        return c.var.identity?.account;
      },
      invitations: () => countWaiting(c.var.pocket),
      now: context.now(),
      language,
      languages,
      messages: catalogue.get(language)!,
      theme: THEMES.find((theme) => theme === getCookie(c, "theme")) ?? "system",
      asset: (path) => `/static/${version}/${path}`,
      iconShapes: (name) => icons.getOrInsertComputed(name, readIcon),
      picture: (url) => `/pictures/${pictureSignature(context, url)}?url=${encodeURIComponent(url.toWellFormed())}`,
    }, next);
  };
}
