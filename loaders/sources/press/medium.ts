import { TascaError } from "../../../model/errors.ts";
import type { Load, LoadContext, Loaded, Page } from "../../loader.ts";
import { parseHtml, rawTextOf, removeAll, select, selectAll } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { elementToMarkdown } from "../../web/markdown.ts";
import { isOn, mediumPostId } from "../addresses.ts";
import { knownCounts, withoutBlanks } from "../shared/conversation.ts";
import { isoDate } from "../shared/fields.ts";
import {
  articleDocument,
  named,
  outermost,
  parsed,
  parseFeed,
  picturesIn,
  textAt,
  valueIn,
  withoutContent,
} from "../shared/markup.ts";
import { firstAnswer, required, serviceAt, survivable } from "../shared/routes.ts";
import { storyState } from "./medium_state.ts";

const PARTS =
  "article :is(.pw-post-body-paragraph, .pw-subtitle-paragraph, h1, h2, h3, pre, figure, ul, ol, blockquote)";
const NOT_STORY = /\b(?:speechify-ignore|pw-post-title)\b/;
const PREVIEW = "This is a preview. The rest of the story is for Medium members.";

export const load: Load = async (url, context) => {
  const id = required(mediumPostId(url), "a Medium story");
  const hosted = isOn(url, "medium.com");
  try {
    return await firstAnswer({
      Page: async () => fromPage(await fetchPage(context.http, url), id, context),
      Feed: () => fromFeed(url, id, context),
      ...hosted && { Browser: async () => fromPage(await context.render(url), id, context) },
    }, { platform: "medium" });
  } catch (error) {
    if (survivable(error).code === "rate_limited" || hosted) throw error;
    throw new TascaError("unsupported", `${url.host} does not answer as a Medium publication.`);
  }
};

function fromPage(fetched: Page, id: string, context: LoadContext): Loaded {
  const page = parsed(fetched, context);
  const story = storyState(selectAll(page.root, "script").map(rawTextOf), id);
  if (!story && !select(page.root, ".pw-post-body-paragraph")) throw withoutContent(page.url);
  const title = story?.title ?? textAt(page.root, ".pw-post-title");
  const isPreview = story?.isPreview ?? textAt(page.root, "article")?.startsWith("Member-only story");
  removeAll(page.root, ({ attribs }) => NOT_STORY.test(attribs.class ?? ""));
  const article = articleDocument("medium", page, story ? [parseHtml(story.html)] : outermost(page.root, PARTS));
  return {
    ...article,
    title: title ?? article.title,
    metadata: withoutBlanks({
      ...article.metadata,
      counts: knownCounts({ likes: story?.claps }),
      partial: isPreview ? PREVIEW : undefined,
    }),
  };
}

/** A feed often answers when pages do not, but it holds only the latest stories. */
async function fromFeed(url: URL, id: string, context: LoadContext): Promise<Loaded> {
  const reply = url.hostname === "medium.com"
    ? await serviceAt(context.config.medium.base_url, context).request(`/feed/${url.pathname.split("/")[1]}`)
    : await context.http.request(new URL("/feed", url));
  const item = named(parseFeed(reply.orThrow().text()), "item").find((candidate) =>
    valueIn(candidate, "guid").endsWith(`/p/${id}`)
  );
  if (!item) throw new TascaError("not_found", "The story is not among the latest in its feed.");
  // A story for members has only a description.
  const whole = valueIn(item, "content:encoded");
  const body = parseHtml(whole || valueIn(item, "description"));
  const media = picturesIn([body], url);
  return {
    platform: "medium",
    title: valueIn(item, "title"),
    author: valueIn(item, "dc:creator") || null,
    published: isoDate(valueIn(item, "pubDate")),
    markdown: elementToMarkdown(body, url),
    media,
    metadata: withoutBlanks({ image: media[0]?.url, partial: whole ? undefined : PREVIEW }),
  };
}
