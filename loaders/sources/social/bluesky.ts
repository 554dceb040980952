import { z } from "zod";
import type { Media } from "../../../model/document.ts";
import type { Load } from "../../loader.ts";
import { blueskyPost } from "../addresses.ts";
import { conversationDocument, personName, type Post } from "../shared/conversation.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../shared/fields.ts";
import { splitThread } from "../shared/replies.ts";
import { gone, required, serviceAt } from "../shared/routes.ts";
import { cardMarkdown } from "../shared/typed_text.ts";

const Author = z.object({ handle: z.string(), displayName: words });
const Facet = z.object({
  index: z.object({ byteStart: z.number(), byteEnd: z.number() }),
  features: listOf(z.object({ uri: z.string() })),
});
const Writing = z.object({ text: z.string(), createdAt: moment, langs: listOf(z.string()), facets: listOf(Facet) });
const Picture = z.object({ fullsize: z.string(), alt: words });
const Attached = z.object({
  images: listOf(Picture),
  items: listOf(Picture),
  playlist: words,
  thumbnail: words,
  alt: words,
  external: maybe(z.object({ uri: z.string(), title: words, description: words, thumb: words })),
});
const Quoted = z.object({
  author: Author,
  value: Writing,
  embeds: listOf(Attached.extend({ media: maybe(Attached) })),
});
/** A post that cannot be shown, or something else that can be quoted: a list, a feed or a starter pack. */
const OtherRecord = z.object({ name: words, displayName: words, record: maybe(z.object({ name: words })) })
  .transform(({ name, displayName, record }) => ({ name: name ?? displayName ?? record?.name }));
const Embed = Attached.extend({
  media: maybe(Attached),
  record: maybe(z.union([Quoted, z.object({ record: Quoted }).transform(({ record }) => record), OtherRecord])),
});
const View = z.object({
  author: Author,
  record: Writing,
  embed: maybe(Embed),
  likeCount: amount,
  repostCount: amount,
  replyCount: amount,
});

/** A deleted or blocked post has no `post`. */
interface Node {
  post?: z.output<typeof View>;
  parent?: Node;
  replies: Node[];
}
const Node: z.ZodType<Node> = z.lazy(() => z.object({ post: maybe(View), parent: maybe(Node), replies: listOf(Node) }));

const UNAVAILABLE: Post = { markdown: "*This post is unavailable.*" };
/** The default of 6 would cut an author's own thread short. */
const DEPTH = 50;

export const load: Load = async (url, context) => {
  const { actor, key } = required(blueskyPost(url), "a Bluesky post");
  const reply = await serviceAt(context.config.bluesky.base_url, context)
    .request(`/xrpc/app.bsky.feed.getPostThread?uri=at://${actor}/app.bsky.feed.post/${key}&depth=${DEPTH}`);
  if (embedded(reply.text(), z.object({ error: z.literal("NotFound") }))) {
    throw gone("The post was deleted or never existed.");
  }
  const { thread } = reply.orThrow().json(z.object({ thread: Node }));
  if (!thread.post) throw gone("The post was deleted or is blocked.");
  const { record, embed, likeCount, repostCount, replyCount } = thread.post;
  const earlier: Post[] = [];
  for (let node = thread.parent; node; node = node.parent) earlier.unshift(postOf(node));
  const attached = embed?.media ?? embed;
  return conversationDocument({
    platform: "bluesky",
    context: earlier,
    ...splitThread(withReplies(thread)),
    counts: { likes: likeCount, reposts: repostCount, comments: replyCount },
    metadata: { language: record.langs[0], image: attached?.thumbnail ?? attached?.external?.thumb },
  }, context.config);
};

function withReplies(node: Node): Post {
  const replies = node.replies.filter(({ post, replies }) => post || replies.length).map(withReplies);
  return { ...postOf(node), score: node.post?.likeCount, replies };
}

function postOf({ post }: Node): Post {
  if (!post) return UNAVAILABLE;
  const quoted = post.embed?.record;
  const quote = quoted && "value" in quoted
    ? written(quoted.author, quoted.value, quoted.embeds[0]?.media ?? quoted.embeds[0])
    : quoted && (quoted.name ? { text: quoted.name } : UNAVAILABLE);
  return { ...written(post.author, post.record, post.embed?.media ?? post.embed), quote };
}

function written(
  author: z.output<typeof Author>,
  record: z.output<typeof Writing>,
  attached?: z.output<typeof Attached>,
): Post {
  const { images = [], items = [], playlist, alt, external } = attached ?? {};
  const media = [...images, ...items].map(({ fullsize, alt }): Media => ({ type: "image", url: fullsize, alt }));
  return {
    author: personName(author.displayName, author.handle),
    published: record.createdAt,
    text: withLinks(record),
    media: playlist ? [{ type: "video", url: playlist, alt }] : media,
    attachments: [external && cardMarkdown(external.uri, external.title, external.description)],
  };
}

/** The text shows a link cut short or as words. Its target is in a facet, placed by UTF-8 bytes. */
function withLinks({ text, facets }: z.output<typeof Writing>): string {
  const bytes = new TextEncoder().encode(text);
  const between = (start: number, end?: number): string => new TextDecoder().decode(bytes.subarray(start, end));
  let result = "";
  let done = 0;
  for (const { index, features: [target] } of facets.toSorted((a, b) => a.index.byteStart - b.index.byteStart)) {
    if (!target || index.byteStart < done) continue;
    const shown = between(index.byteStart, index.byteEnd);
    const isAddress = shown.includes(".") && target.uri.includes(shown.replace("...", ""));
    result += between(done, index.byteStart) + (isAddress ? target.uri : `${shown} (${target.uri})`);
    done = index.byteEnd;
  }
  return result + between(done);
}
