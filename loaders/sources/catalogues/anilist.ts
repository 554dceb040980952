import { z } from "zod";
import { AniList } from "../../../clients/anilist/client.ts";
import { Media, MEDIA_FRAGMENT, MediaPage } from "../../../clients/anilist/media.ts";
import { type AnimeMedia, displayTitle } from "../../../model/anime.ts";
import type { Load, Loaded } from "../../loader.ts";
import { anilistPage } from "../addresses.ts";
import { withoutBlanks } from "../shared/conversation.ts";
import { listOf, words } from "../shared/fields.ts";
import { required } from "../shared/routes.ts";
import { blocks, factList, headed, inline, link, typedToMarkdown } from "../shared/typed_text.ts";

const ENTRY = `query ($id: Int) { Media(id: $id) { ...media } } ${MEDIA_FRAGMENT}`;
const SEARCH = `query ($search: String) {
  Page(perPage: 25) { media(search: $search, type: ANIME, sort: SEARCH_MATCH) { ...media } }
} ${MEDIA_FRAGMENT}`;
const LISTS = `query ($user: String) {
  MediaListCollection(userName: $user, type: ANIME) {
    lists { name entries { media { id type seasonYear title { romaji english native } } } }
  }
}`;

const Lists = z.object({
  MediaListCollection: z.object({
    lists: listOf(z.object({ name: words, entries: listOf(z.object({ media: Media })) })),
  }),
});

export const load: Load = async (url, { http, config }) => {
  const { id, user, search } = required(anilistPage(url), "an AniList page");
  const anilist = new AniList(http, config.anilist.base_url, Date.now);
  if (id) {
    return entryDocument(
      (await anilist.query({ query: ENTRY, variables: { id: Number(id) } }, z.object({ Media }))).Media,
    );
  }
  if (user) {
    const { lists } = (await anilist.query({ query: LISTS, variables: { user } }, Lists)).MediaListCollection;
    const sections = lists.map(({ name, entries }) =>
      headed(inline(name ?? "List"), titleList(entries.map(({ media }) => media)))
    );
    return { platform: "anilist", title: `${user}'s anime list`, author: user, markdown: blocks(...sections) };
  }
  const { Page } = await anilist.query({ query: SEARCH, variables: { search } }, z.object({ Page: MediaPage }));
  return { platform: "anilist", title: `AniList search for ${search}`, markdown: titleList(Page) };
};

function entryDocument(media: AnimeMedia): Loaded {
  const facts = factList({
    "Also called": otherNames(media).concat(media.synonyms).join(" · "),
    Format: media.format?.replaceAll("_", " "),
    Year: media.year,
    Episodes: media.episodes,
    Studios: media.studios.join(", "),
    Genres: media.genres.join(", "),
    Score: media.score && `${media.score}%`,
  });
  return {
    platform: "anilist",
    title: displayTitle(media),
    markdown: blocks(facts, typedToMarkdown(media.description ?? "")),
    media: media.cover ? [{ type: "image", url: media.cover, alt: `Cover of ${displayTitle(media)}` }] : [],
    metadata: withoutBlanks({
      anilist_id: media.anilist_id,
      image: media.cover ?? undefined,
      description: media.description ?? undefined,
    }),
  };
}

function titleList(entries: AnimeMedia[]): string {
  return entries.map((media) => {
    const title = link(displayTitle(media), `https://anilist.co/${media.type.toLowerCase()}/${media.anilist_id}`);
    return `- ${[title, ...otherNames(media).map(inline), media.year].filter(Boolean).join(" · ")}`;
  }).join("\n");
}

function otherNames(media: AnimeMedia): string[] {
  return [media.romaji, media.native].filter((name) => name !== null).filter((name) => name !== displayTitle(media));
}
