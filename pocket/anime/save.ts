import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { ItemChanges } from "../../model/item.ts";
import type { Priority } from "../../model/job.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import { findAnime, saveAnimeMedia } from "../../store/anime.ts";
import { findingsBehind, saveFinding } from "../../store/findings.ts";
import { idByIdentity, setIdentity } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { createItem, fillItem, type Saved } from "../items/create.ts";
import { enqueue } from "../jobs/queue.ts";

const SPACES = /\s+/g;

/** What makes two saves the same title: its AniList id, or else its name. */
export function identityOf(title: AnimeMedia | string): string {
  if (typeof title !== "string") return `anilist:${title.anilist_id}`;
  return `anime:${title.normalize("NFKC").toLowerCase().replace(SPACES, " ").replaceAll("’", "'")}`;
}

/** Puts a title on the shelf, once for each AniList id. A bare name is a title that AniList does not know. */
export function saveAnime(pocket: Pocket, title: AnimeMedia | string, priority?: Priority): Saved {
  const identity = identityOf(title);
  return pocket.db.transaction(() => {
    if (typeof title === "string") {
      const saved = createItem(pocket, { kind: "anime", identity, title, text: title }, priority);
      if (saved.created) saveAnimeMedia(pocket, saved.id, null);
      return saved;
    }
    // MyAnimeList's export may have brought the title before AniList could be asked about it.
    const listed = title.type === "ANIME" && idByIdentity(pocket, `mal:${title.mal_id}`);
    if (listed && !idByIdentity(pocket, identity)) setIdentity(pocket, listed, identity);
    const saved = createItem(pocket, { kind: "anime", identity, state: "pending" }, priority);
    const known = findAnime(pocket, saved.id)?.media;
    if (!known || (known.partial && !title.partial)) describeAnime(pocket, saved.id, title, priority);
    return saved;
  });
}

/** Gives an entry what AniList says of it, and fetches its cover and whatever else is missing. */
export function describeAnime(pocket: Pocket, id: string, media: AnimeMedia, priority?: Priority): void {
  pocket.db.transaction(() => {
    saveAnimeMedia(pocket, id, media);
    fillItem(pocket, id, fieldsOf(media), priority);
    // A finding that was confirmed offline has only the index's names.
    for (const finding of findingsBehind(pocket, id)) {
      if (finding.kind !== "anime" || finding.data.anilist_id !== media.anilist_id) continue;
      const names = { canonical_title: displayTitle(media), romaji: media.romaji };
      saveFinding(pocket, { ...finding, data: { ...finding.data, ...names } });
    }
    if (media.cover) enqueue(pocket, { kind: "preview", item: id, payload: { url: media.cover }, priority });
    if (media.partial) enqueue(pocket, { kind: "complete_anime", item: id, priority });
  });
}

function fieldsOf(media: AnimeMedia): ItemChanges {
  const names = new Set([media.english, media.romaji, media.native, ...media.synonyms].filter(Boolean));
  return {
    title: displayTitle(media),
    url: `https://anilist.co/${media.type.toLowerCase()}/${media.anilist_id}`,
    source: "anilist",
    content: escapeMarkdown(media.description ?? ""),
    excerpt: media.description ?? [media.romaji, media.year, ...media.studios].filter(Boolean).join(" · "),
    text: [media.description, ...names, ...media.genres, ...media.studios].filter(Boolean).join("\n"),
  };
}
