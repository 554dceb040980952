import { Buffer } from "node:buffer";
import { stringify } from "yaml";
import type { OutputFile } from "../zip/write.ts";
import { bodyMarkdown, type Exported, pictureOf, type StoredFile } from "./exported.ts";

/** What Windows forbids in a name, and what breaks an Obsidian link. */
const NOT_IN_NAME = /[\p{Cc}\s\\/:*?"<>|#^[\]]+/gu;
const LOOSE_ENDS = /^[. ]+|[. ]+$/g;
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
const NOT_IN_TAG = /[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+/gu;
const EXTENSION = /\.[a-z\d]{1,5}$/i;
const NAME_BYTES = 120;
const DEEPEST_FOLDER = 6;

/** A note for each item, in the folder of its first collection, with pictures and PDFs in `attachments/`. */
export function* vaultFiles(items: Iterable<Exported>): Generator<OutputFile> {
  const uses = new Map<string, number>();
  /** Windows and macOS do not tell names apart by case. */
  const unused = (stem: string, extension: string): string => {
    const key = `${stem}${extension}`.toLowerCase();
    const count = (uses.get(key) ?? 0) + 1;
    uses.set(key, count);
    return count === 1 ? `${stem}${extension}` : unused(`${stem} (${count})`, extension);
  };
  for (const item of items) {
    const stem = fileName(
      item.files.some(({ name }) => name === item.title) ? item.title.replace(EXTENSION, "") : item.title,
    );
    const folder = (item.folders[0] ?? []).slice(0, DEEPEST_FOLDER).map((name) => `${fileName(name)}/`).join("");
    const embeds: string[] = [];
    for (const file of attachmentsOf(item)) {
      const name = unused(`attachments/${stem}`, extensionOf(file));
      embeds.push(`![[${name}]]`);
      yield { name, path: file.path, stored: true };
    }
    const blocks = [`---\n${frontMatter(item)}---`, ...embeds, bodyMarkdown(item)].filter(Boolean);
    yield { name: unused(folder + stem, ".md"), text: `${blocks.join("\n\n")}\n` };
  }
}

function attachmentsOf(item: Exported): StoredFile[] {
  const picture = item.kind === "link" ? undefined : pictureOf(item, "original", "display", "preview");
  const original = item.files.find(({ role }) => role === "original");
  return [...new Set([item.kind === "pdf" ? undefined : picture, original])].filter((file) => file !== undefined);
}

function extensionOf({ mime, name }: StoredFile): string {
  const type = mime.split(";")[0];
  return type.startsWith("image/") || type === "application/pdf"
    ? `.${type.split("/")[1]}`
    : name?.match(EXTENSION)?.[0] ?? ".txt";
}

function frontMatter(item: Exported): string {
  const { title, url, kind, author, published, summary, favorite, archived, id } = item;
  const facts = {
    title,
    url,
    kind,
    author,
    published,
    created: item.created_at,
    read: item.read_at,
    tags: item.tags.map((tag) => tag.replace(NOT_IN_TAG, "-")),
    collections: item.folders.map((path) => path.join("/")),
    summary,
    favorite,
    archived,
    tasca_id: id,
  };
  const given = Object.entries(facts).filter(([, value]) => Array.isArray(value) ? value.length > 0 : value);
  return stringify(Object.fromEntries(given), { lineWidth: 0, blockQuote: false });
}

function fileName(title: string): string {
  const characters = [...title.slice(0, NAME_BYTES).toWellFormed().normalize().replace(NOT_IN_NAME, " ")];
  while (Buffer.byteLength(characters.join("")) > NAME_BYTES) characters.pop();
  return characters.join("").replace(LOOSE_ENDS, "").replace(DEVICE_NAME, "$1_") || "Untitled";
}
