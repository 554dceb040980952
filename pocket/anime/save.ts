import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { ItemChanges } from "../../model/item.ts";
import type { Priority } from "../../model/job.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import { findAnime, saveAnimeMedia } from "../../store/anime.ts";
import type { Pocket } from "../context.ts";
import { createItem, fillItem, type Saved } from "../items/create.ts";
import { enqueue } from "../jobs/queue.ts";

/** Puts a title on the shelf, once for each AniList id. A bare name is a title that AniList does not know. */
export function saveAnime(pocket: Pocket, title: AnimeMedia | string, priority?: Priority): Saved {
  return pocket.db.transaction(() => {
    if (typeof title === "string") {
      const identity = `anime:${title.normalize("NFKC").toLowerCase()}`;
      const saved = createItem(pocket, { kind: "anime", identity, title, text: title }, priority);
      if (saved.created) saveAnimeMedia(pocket, saved.id, null);
      return saved;
    }
    const identity = `anilist:${title.anilist_id}`;
    const saved = createItem(pocket, { kind: "anime", identity, state: "pending" }, priority);
    if (saved.created || (!title.partial && findAnime(pocket, saved.id)?.media?.partial)) {
      describeAnime(pocket, saved.id, title, priority);
      if (title.partial) enqueue(pocket, { kind: "complete_anime", item: saved.id, priority });
    }
    return saved;
  });
}

/** Gives an entry what AniList says of it, and fetches its cover. */
export function describeAnime(pocket: Pocket, id: string, media: AnimeMedia, priority?: Priority): void {
  pocket.db.transaction(() => {
    saveAnimeMedia(pocket, id, media);
    fillItem(pocket, id, fieldsOf(media), priority);
    if (media.cover) enqueue(pocket, { kind: "preview", item: id, payload: { url: media.cover }, priority });
  });
}

function fieldsOf(media: AnimeMedia): ItemChanges {
  const names = new Set([media.english, media.romaji, media.native, ...media.synonyms].filter(Boolean));
  return {
    title: displayTitle(media),
    url: `https://anilist.co/${media.type.toLowerCase()}/${media.anilist_id}`,
    source: "anilist",
    content: escapeMarkdown(media.description ?? ""),
    text: [media.description, ...names, ...media.genres, ...media.studios].filter(Boolean).join("\n"),
  };
}
