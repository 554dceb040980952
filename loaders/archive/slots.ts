/** Something that a page needs and an archive must hold. */
export interface Resource {
  url: string;
  /** A style sheet is put in as text, and any other file as a `data:` address. */
  kind: "style" | "file";
}

/** Text with a numbered slot wherever a resource belongs. */
export interface Template {
  text: string;
  resources: Resource[];
}

/** Private-use characters mark a slot. Any that a page itself holds in this form are filled with nothing. */
export const SLOT = /\u{10fffd}(\d+)\u{10fffd}/gu;
const CSS_ADDRESS = String.raw`"[^"\n]{0,2000}"|'[^'\n]{0,2000}'`;
const CSS_URL = String.raw`url\(\s{0,9}(${CSS_ADDRESS}|[^()\s"']{0,2000})\s{0,9}\)`;
const CSS_REFERENCE = new RegExp(
  String.raw`@import\s{0,9}(?:${CSS_URL}|(${CSS_ADDRESS}))([^;]{0,200});|${CSS_URL}`,
  "gi",
);
const QUOTES = /^["']|["']$/g;
/** Font formats that only long-gone browsers need. A face always offers a newer one beside them. */
const OLD_FONT = /\.eot$/i;

/** Collects the resources of one template. */
export class Slots {
  readonly resources: Resource[] = [];

  constructor(private readonly base: string) {}

  /** What to write in place of `address`. */
  for(address: string, kind: Resource["kind"]): string {
    const url = URL.parse(address, this.base);
    if (kind === "file" && (address.startsWith("#") || url?.protocol === "data:")) return address;
    if (!url?.protocol.startsWith("http") || OLD_FONT.test(url.pathname)) return "";
    return `\u{10fffd}${this.resources.push({ url: url.href, kind }) - 1}\u{10fffd}`;
  }

  inCss(css: string): string {
    return css.replace(CSS_REFERENCE, (whole, importedUrl, imported, condition, file) => {
      const address = (importedUrl ?? imported ?? file).replace(QUOTES, "");
      if (file !== undefined) return address.startsWith("data:") ? whole : `url(${this.for(address, "file")})`;
      const sheet = this.for(address, "style");
      const media = condition.trim();
      return media && !media.startsWith("layer") ? `@media ${media}{${sheet}}` : sheet;
    });
  }
}
