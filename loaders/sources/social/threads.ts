import { z } from "zod";
import type { Media } from "../../../model/document.ts";
import type { Load, LoadContext } from "../../loader.ts";
import { rawTextOf, select, selectAll } from "../../web/dom.ts";
import { isThreadsShare, threadsCode } from "../addresses.ts";
import { type Conversation, conversationDocument, personName, type Post } from "../shared/conversation.ts";
import { amount, embedded, findAll, listOf, maybe, moment, words } from "../shared/fields.ts";
import { linesAt, parsed, type ParsedPage, textAt, withoutContent } from "../shared/markup.ts";
import { nestByDepth } from "../shared/replies.ts";
import { firstAnswer, required, type Service, serviceAt } from "../shared/routes.ts";
import { cardMarkdown } from "../shared/typed_text.ts";

const PREVIEW_TITLE = /^(?<name>.*) \(@(?<user>[\w.]+)\) on Threads$/;

const Address = z.object({ url: z.string() });
const Slide = z.object({
  image_versions2: maybe(z.object({ candidates: listOf(Address) })),
  video_versions: listOf(Address),
  accessibility_caption: words,
});
const Quotable = Slide.extend({
  code: words,
  user: z.object({ username: z.string(), full_name: words }),
  caption: maybe(z.object({ text: z.string() })),
  taken_at: moment,
  like_count: amount,
  carousel_media: listOf(Slide),
});
const Entry = Quotable.extend({
  text_post_app_info: maybe(z.object({
    direct_reply_count: amount,
    repost_count: amount,
    link_preview_attachment: maybe(Address.extend({ title: words })),
    share_info: maybe(z.object({ quoted_post: maybe(Quotable) })),
  })),
});
type Entry = z.output<typeof Entry>;
const Chain = listOf(z.object({ post: Entry }).transform(({ post }) => post));

export const load: Load = async (url, context) => {
  const site = serviceAt(context.config.threads.base_url, context);
  const code = isThreadsShare(url)
    ? await sharedCode(site, url, context)
    : required(threadsCode(url), "a Threads post");
  const path = url.pathname.includes("/post/") ? `${url.pathname.split("/post/")[0]}/post/${code}` : `/t/${code}`;
  // Threads puts a post in its page only for a request that looks like a navigation.
  const navigate = async (to: string, destination: string): Promise<ParsedPage> => {
    const headers = {
      "user-agent": context.config.sources.browser_user_agent,
      accept: "text/html",
      "sec-fetch-dest": destination,
      "sec-fetch-mode": "navigate",
    };
    return parsed(await site.page(to, { headers }), context);
  };
  const conversation = await firstAnswer({
    "Post page": async () => fromPageData(await navigate(path, "document"), code),
    "Embed page": async () => fromEmbed(await navigate(`/t/${code}/embed/`, "iframe")),
    "Link preview": async () => fromPreview(parsed(await site.page(path), context)),
  }, { platform: "threads" });
  return conversationDocument(conversation, context.config);
};

async function sharedCode(site: Service, url: URL, context: LoadContext): Promise<string> {
  const page = parsed(await site.page(url.pathname), context);
  const code = threadsCode(page.url) ?? threadsCode(new URL(page.metadata.canonical_url ?? url));
  if (!code) throw withoutContent(url);
  return code;
}

function fromPageData({ root, url }: ParsedPage, code: string): Conversation {
  const scripts = selectAll(root, "script[data-sjs]").map(rawTextOf).filter((json) => json.includes("thread_items"));
  const chains = findAll(scripts.map((json) => embedded(json, z.unknown())), "thread_items", Chain, "relatedPosts");
  const at = chains.findIndex((chain) => chain.some((entry) => entry.code === code));
  if (at < 0) throw withoutContent(url);
  const index = chains[at].findIndex((entry) => entry.code === code);
  const entry = chains[at][index];
  const later = chains.slice(at + 1);
  const continued = later[0]?.every(({ user }) => user.username === entry.user.username) ? later.shift() : undefined;
  const replies = later.flatMap((chain) =>
    chain.map((reply, depth) => ({ post: { ...postOf(reply), score: reply.like_count }, depth }))
  );
  return {
    platform: "threads",
    context: [...chains.slice(0, at).flat(), ...chains[at].slice(0, index)].map(postOf),
    post: { ...postOf(entry), replies: nestByDepth(replies) },
    continuation: [...chains[at].slice(index + 1), ...continued ?? []].map(postOf),
    counts: {
      likes: entry.like_count,
      comments: entry.text_post_app_info?.direct_reply_count,
      reposts: entry.text_post_app_info?.repost_count,
    },
    metadata: { image: entry.image_versions2?.candidates[0]?.url },
  };
}

function postOf(entry: z.output<typeof Quotable> & Partial<Entry>): Post {
  const { link_preview_attachment: card, share_info } = entry.text_post_app_info ?? {};
  return {
    author: personName(entry.user.full_name, entry.user.username),
    published: entry.taken_at,
    text: entry.caption?.text,
    media: (entry.carousel_media.length ? entry.carousel_media : [entry]).flatMap(mediaOf),
    // Links go through a redirector that has the target in `u`.
    attachments: [
      card &&
      cardMarkdown(
        card.url.startsWith("https://l.") && URL.parse(card.url)?.searchParams.get("u") || card.url,
        card.title,
      ),
    ],
    quote: share_info?.quoted_post && postOf(share_info.quoted_post),
  };
}

function mediaOf(
  { image_versions2, video_versions: [video], accessibility_caption: alt }: z.output<typeof Slide>,
): Media[] {
  const best = video ?? image_versions2?.candidates[0];
  return best ? [{ type: video ? "video" : "image", url: best.url, alt }] : [];
}

function fromEmbed({ root, url }: ParsedPage): Conversation {
  const post = select(root, ".OuterContainerFull");
  const text = post && linesAt(post, "span.BodyTextContainer");
  if (!text) throw withoutContent(url);
  return {
    platform: "threads",
    post: { author: personName(null, textAt(post, ".HeaderLink")), text },
    gaps: ["Only the embed page answered, so the pictures, the thread and the replies are missing."],
  };
}

function fromPreview({ tags, url, metadata }: ParsedPage): Conversation {
  const author = PREVIEW_TITLE.exec(tags.get("og:title") ?? "")?.groups;
  if (!author) throw withoutContent(url);
  return {
    platform: "threads",
    post: { author: personName(author.name, author.user), text: tags.get("og:description") },
    metadataOnly: "Threads gave only the link preview.",
    metadata: { image: metadata.image },
  };
}
