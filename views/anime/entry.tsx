import type { KeptRow } from "../../model/anime_list.ts";
import { type ShelfEntry, titleIn, type TitleLanguage, WATCH_FIELDS } from "../../model/shelf.ts";
import { Section } from "../item/frame.tsx";
import { Markdown } from "../kit/markdown.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Cover, EntryCard, MatchChip, WatchForm } from "./card.tsx";
import { shelfAddress } from "./filters.tsx";
import { factsText, SOURCE_NAMES, valueText } from "./labels.ts";

interface EntryProps {
  entry: ShelfEntry;
  /** Markdown. */
  description: string;
  /** The rest of its series that is on the shelf. */
  seasons: ShelfEntry[];
  titles: TitleLanguage;
}

export function Entry({ entry, description, seasons, titles }: EntryProps): Markup {
  const { id, media, trashed_at } = entry;
  const title = titleIn(titles, entry);
  const names = [media?.english, media?.romaji, media?.native].filter((name) =>
    name && name.toLowerCase() !== title.toLowerCase()
  );
  const average = media?.score && t("{score}% on AniList", { score: media.score });
  return (
    <>
      <header class="anime-entry">
        <Cover entry={entry} />
        <div class="stack tight">
          <h1>{title}</h1>
          {names.length > 0 && <p class="muted">{[...new Set(names)].join(" · ")}</p>}
          <p>{[factsText(entry), average].filter(Boolean).join(" · ")}</p>
          <p class="row">
            {media?.genres.map((genre) => <a class="chip" href={shelfAddress({ genre })}>{genre}</a>)}
            {media?.studios.map((studio) => <a class="chip info" href={shelfAddress({ studio })}>{studio}</a>)}
            <MatchChip entry={entry} />
          </p>
        </div>
        {!trashed_at && (
          <div class="stack tight">
            <WatchForm entry={entry} />
            <a class="small" href={`/anime/add?for=${id}&q=${encodeURIComponent(entry.title)}`}>
              {media ? t("Not this title? Choose another") : t("Find it on AniList")}
            </a>
          </div>
        )}
      </header>
      {description && <Markdown source={description} />}
      {seasons.length > 0 && (
        <section class="stack">
          <h2>{t("In the same series")}</h2>
          <ul class="anime-wall">{seasons.map((season) => <EntryCard seasons={[season]} titles={titles} />)}</ul>
        </section>
      )}
      {media && !trashed_at && (
        <div hx-get={`/recommendations/similar?to=${id}&compact=true`} hx-trigger="load" hx-swap="outerHTML">
          <a href={`/recommendations?to=${id}#similar`}>{t("Similar titles")}</a>
        </div>
      )}
    </>
  );
}

/** What each imported list said of an entry. */
export function ListOrigins({ rows }: { rows: KeptRow[] }): Markup | null {
  if (rows.length === 0) return null;
  return (
    <Section title={t("In your lists")}>
      {rows.map(({ source, row: { title, watch } }) => (
        <p class="small">
          <strong>{SOURCE_NAMES[source]}</strong>: {title}
          <br />
          <span class="muted">
            {WATCH_FIELDS.flatMap((field) => watch[field] ? valueText(field, watch[field]) : []).join(" · ")}
          </span>
        </p>
      ))}
    </Section>
  );
}
