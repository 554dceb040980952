import type { Post } from "./conversation.ts";

/** Nests comments that a page lists in reading order, each with its depth from 0. */
export function nestByDepth(comments: { post: Post; depth: number }[]): Post[] {
  const top: Post[] = [];
  const open: Post[] = [];
  for (const { post, depth } of comments) {
    open.length = Math.min(open.length, depth);
    const parent = open.at(-1);
    (parent ? parent.replies ??= [] : top).push(post);
    open.push(post);
  }
  return top;
}

/** The posts from the top of a tree down to the one with `id`, or none when it is not there. */
export function pathTo(id: string, posts: Post[] = []): Post[] {
  for (const post of posts) {
    if (post.id === id) return [post];
    const below = pathTo(id, post.replies);
    if (below.length) return [post, ...below];
  }
  return [];
}

export function bestFirst(posts: Post[]): Post[] {
  return posts.toSorted((a, b) => (b.score ?? 0) - (a.score ?? 0));
}

/** Tells the author's own thread from the comments: it is their earliest reply, their earliest to that, and so on. */
export function splitThread(post: Post): { post: Post; continuation: Post[] } {
  const chain = [post];
  for (const { replies = [] } of chain) {
    const own = replies.filter(({ author }) => author === post.author);
    chain.push(...own.sort((a, b) => (a.published ?? "").localeCompare(b.published ?? "")).slice(0, 1));
  }
  const comments = chain.flatMap(({ replies = [] }) => replies).filter((reply) => !chain.includes(reply));
  const [first, ...continuation] = chain.map((part) => ({ ...part, score: undefined }));
  return { post: { ...first, replies: bestFirst(comments) }, continuation };
}
