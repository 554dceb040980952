import { z } from "zod";
import type { TranscriptCue } from "../../../model/document.ts";
import type { Post } from "../shared/conversation.ts";
import { findAll, isoDate, maybe, shownCount, words } from "../shared/fields.ts";
import { type Innertube, Label, type VideoFacts } from "./innertube.ts";

// The `next` endpoint gives what surrounds the player. Its layout shifts, so parts are found by name at any depth.

const SHOWN_DATE = /[A-Z][a-z]{2,8} \d\d?, \d{4}|\d\d? [A-Z][a-z]{2,8} \d{4}/;
const TIMESTAMP_LINE = /^[^\p{L}\p{N}]{0,4}((?:\d\d?:)?\d\d?:\d\d)[\s)\]:|–—-]{1,8}(\S.*)$/u;

const Primary = z.object({
  title: Label,
  dateText: maybe(Label),
  viewCount: maybe(z.object({ videoViewCountRenderer: z.object({ viewCount: Label }) })),
});
const Secondary = z.object({
  owner: maybe(z.object({ videoOwnerRenderer: z.object({ title: Label }) })),
  attributedDescription: maybe(z.object({ content: z.string() })),
});
const Chapter = z.object({ title: Label, timeRangeStartMillis: z.number() })
  .transform(({ title, timeRangeStartMillis }) => ({ text: title, seconds: timeRangeStartMillis / 1000 }));
const Marker = z.object({ title: Label, timeDescription: Label })
  .transform(({ title, timeDescription }) => ({ text: title, seconds: secondsOf(timeDescription) }));
const CommentSection = z.looseObject({ sectionIdentifier: z.literal("comment-item-section") });
const Comment = z.object({
  properties: z.object({ content: z.object({ content: z.string() }) }),
  author: maybe(z.object({ displayName: words })),
  toolbar: maybe(z.object({ likeCountNotliked: words })),
}).transform(({ properties, author, toolbar }): Post => ({
  author: author?.displayName,
  text: properties.content.content,
  score: shownCount(toolbar?.likeCountNotliked),
}));

export function watchFacts(watch: unknown): VideoFacts {
  const [primary] = findAll(watch, "videoPrimaryInfoRenderer", maybe(Primary));
  const [secondary] = findAll(watch, "videoSecondaryInfoRenderer", maybe(Secondary));
  const day = SHOWN_DATE.exec(primary?.dateText ?? "")?.[0];
  return {
    title: primary?.title,
    author: secondary?.owner?.videoOwnerRenderer.title,
    description: secondary?.attributedDescription?.content,
    published: day && isoDate(`${day} UTC`)?.slice(0, 10),
    views: shownCount(primary?.viewCount?.videoViewCountRenderer.viewCount),
  };
}

export function chaptersOf(watch: unknown, description: string): TranscriptCue[] {
  const typed = description.split("\n").flatMap((line) => {
    const match = TIMESTAMP_LINE.exec(line.trim());
    return match ? [{ seconds: secondsOf(match[1]), text: match[2] }] : [];
  });
  const lists = [
    findAll(watch, "chapterRenderer", Chapter),
    findAll(watch, "macroMarkersListItemRenderer", Marker),
    typed,
  ];
  const chapters = lists.find((list) => list.length > 1) ?? [];
  return [...new Map(chapters.map((chapter) => [chapter.seconds, chapter])).values()];
}

/** The first page of comments, which YouTube sorts best first. None when they are switched off. */
export async function topComments(api: Innertube, watch: unknown): Promise<Post[]> {
  const sections = findAll(watch, "itemSectionRenderer", CommentSection);
  const [command] = findAll(sections, "continuationCommand", z.object({ token: z.string() }));
  const page = command ? await api.call("WEB", "next", { continuation: command.token }) : watch;
  return findAll(page, "commentEntityPayload", Comment);
}

function secondsOf(clock: string): number {
  return clock.split(":").reduce((total, part) => total * 60 + Number(part), 0);
}
