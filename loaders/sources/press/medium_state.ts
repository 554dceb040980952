import { escapeUTF8 } from "entities";
import { z } from "zod";
import { amount, embedded, flag, listOf, maybe, words } from "../shared/fields.ts";

// A Medium page carries its story as an Apollo cache: a flat table of objects that refer to each other by key.

const STATE_PREFIX = "window.__APOLLO_STATE__";
const TAGS: Record<string, string> = {
  H2: "h2",
  H3: "h2",
  H4: "h3",
  BQ: "blockquote",
  PQ: "blockquote",
  ULI: "li",
  OLI: "li",
};
const LISTS: Record<string, string> = { ULI: "ul", OLI: "ol" };
const MARKS: Record<string, string> = { CODE: "code", EM: "em", STRONG: "strong" };

const Reference = z.object({ __ref: z.string() }).transform(({ __ref }) => __ref);
const Content = z.object({ isLockedPreviewOnly: flag, bodyModel: z.object({ paragraphs: listOf(Reference) }) });
const Story = z.looseObject({ title: words, clapCount: amount });
const Markup = z.object({ type: z.string(), start: z.number(), end: z.number(), href: words });
const Paragraph = z.object({
  type: z.string(),
  text: z.string().catch(""),
  markups: listOf(z.unknown()),
  metadata: maybe(Reference),
  codeBlockMetadata: maybe(z.object({ lang: words })),
  iframe: maybe(z.object({ mediaResource: Reference })),
});
type State = Record<string, unknown>;

interface StoryState {
  title?: string;
  claps?: number;
  isPreview: boolean;
  html: string;
}

/** The story with this id. The others in the state are recommendations. */
export function storyState(scripts: string[], id: string): StoryState | undefined {
  const script = scripts.find((source) => source.trimStart().startsWith(STATE_PREFIX)) ?? "";
  const state =
    embedded(script.slice(script.indexOf("{"), script.lastIndexOf("}") + 1), z.record(z.string(), z.unknown())) ?? {};
  const story = maybe(Story).parse(state[`Post:${id}`]);
  // The key of the content holds the arguments of its query, which vary.
  const [content] = listOf(Content).parse(
    Object.entries(story ?? {}).filter(([key]) => key.startsWith("content")).map(([, value]) => value),
  );
  if (!story || !content) return undefined;
  const paragraphs = listOf(Paragraph).parse(content.bodyModel.paragraphs.map((key) => state[key])).filter(({ text }) =>
    text !== story.title
  );
  const html = paragraphs.map((paragraph, index) => {
    const list = LISTS[paragraph.type];
    const opens = list && paragraphs[index - 1]?.type !== paragraph.type ? `<${list}>` : "";
    const closes = list && paragraphs[index + 1]?.type !== paragraph.type ? `</${list}>` : "";
    return opens + paragraphHtml(paragraph, state) + closes;
  }).join("");
  return { title: story.title, claps: story.clapCount, isPreview: content.isLockedPreviewOnly ?? false, html };
}

function paragraphHtml(
  { type, text, markups, metadata, codeBlockMetadata, iframe }: z.output<typeof Paragraph>,
  state: State,
): string {
  if (type === "PRE") {
    return `<pre data-language="${escapeUTF8(codeBlockMetadata?.lang ?? "")}">${escapeUTF8(text)}</pre>`;
  }
  const inner = marked(
    text,
    listOf(Markup).parse(markups.map((markup) => state[maybe(Reference).parse(markup) ?? ""] ?? markup)),
  );
  if (type === "IMG" && metadata) {
    const image = maybe(z.object({ id: z.string(), alt: words })).parse(state[metadata]);
    const source = `https://miro.medium.com/v2/resize:fit:1400/${image?.id ?? metadata.split(":")[1]}`;
    return `<p><img src="${escapeUTF8(source)}" alt="${escapeUTF8(image?.alt ?? "")}"></p><p>${inner}</p>`;
  }
  if (iframe) {
    const id = iframe.mediaResource.split(":")[1];
    const title = maybe(z.object({ title: words })).parse(state[iframe.mediaResource])?.title;
    return `<p><a href="https://medium.com/media/${escapeUTF8(id)}">${
      escapeUTF8(title || "Embedded content")
    }</a> ${inner}</p>`;
  }
  const tag = TAGS[type] ?? "p";
  return `<${tag}>${inner}</${tag}>`;
}

/** Marks may overlap, so the text is cut wherever one starts or ends, and each piece is wrapped by itself. */
function marked(text: string, markups: z.output<typeof Markup>[]): string {
  const cuts = [...new Set([0, ...markups.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  return cuts.map((cut, index) => {
    const active = markups.filter(({ start, end }) => start <= cut && cut < end);
    let html = escapeUTF8(text.slice(cut, cuts[index + 1])).replaceAll("\n", "<br>");
    for (const [type, tag] of Object.entries(MARKS)) {
      if (active.some((markup) => markup.type === type)) html = `<${tag}>${html}</${tag}>`;
    }
    const href = active.find((markup) => markup.href)?.href;
    return href ? `<a href="${escapeUTF8(href)}">${html}</a>` : html;
  }).join("");
}
