import type { Load } from "../../loader.ts";
import { isRedditShare, redditPost } from "../addresses.ts";
import { type Conversation, conversationDocument } from "../shared/conversation.ts";
import { oEmbed } from "../shared/oembed.ts";
import { pathTo } from "../shared/replies.ts";
import { firstAnswer, followShare, required, type Service, serviceAt } from "../shared/routes.ts";
import { fromApp, fromArchive, fromPublicListing } from "./api.ts";
import { fromEmbed, fromFeed, fromPage } from "./pages.ts";

export const load: Load = async (url, context) => {
  const post = isRedditShare(url)
    ? await followShare(url, redditPost, context)
    : required(redditPost(url), "a Reddit post");
  const { base_url, client_id } = context.config.reddit;
  const site = serviceAt(base_url, context);
  const postPath = `${post.subreddit ? `/r/${post.subreddit}` : ""}/comments/${post.id}/`;
  const slug = post.slug === "comment" ? undefined : post.slug;
  const path = slug ? `${postPath}${slug}/` : postPath;
  const conversation = await firstAnswer({
    ...client_id && { "Your Reddit app": () => fromApp(post, context) },
    "Arctic Shift": () => fromArchive(post, context),
    "Embed page": () => fromEmbed(post, postPath, context),
    // Reddit has closed these three to most networks. They cost nothing until the open routes have failed.
    "Listing": () => fromPublicListing(site, path),
    "Feed": () => fromFeed(site, path),
    "Post page": () => fromPage(site, path, context),
    "oEmbed": () => fromOEmbed(site, path),
  }, { platform: "reddit", title: slug && titleOfSlug(slug) });
  return conversationDocument(post.comment ? aroundComment(conversation, post.comment) : conversation, context.config);
};

async function fromOEmbed(site: Service, path: string): Promise<Conversation> {
  const { title, author_name } = await oEmbed(site, `https://www.reddit.com${path}`);
  return {
    platform: "reddit",
    title,
    post: { author: author_name },
    metadataOnly: "Reddit gave only the title and author.",
  };
}

/** The linked comment with its replies, under the post and the comments that lead to it. */
function aroundComment(conversation: Conversation, id: string): Conversation {
  const path = pathTo(id, conversation.post.replies);
  const comment = path.pop();
  if (!comment) return { ...conversation, gaps: [...conversation.gaps ?? [], "The linked comment was not found."] };
  return {
    ...conversation,
    url: undefined,
    context: [conversation.post, ...path],
    post: comment,
    commentsHeading: "Replies",
  };
}

function titleOfSlug(slug: string): string {
  // This undoes percent-encoding and, unlike `decodeURIComponent`, accepts a slug that was cut inside a character.
  const words = (new URLSearchParams(`slug=${slug}`).get("slug") ?? slug).replaceAll("_", " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
