import type { AnimeMedia } from "../../model/anime.ts";
import { episodesSeen, type ShelfEntry, STATUSES, titleIn, type TitleLanguage } from "../../model/shelf.ts";
import { HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, t, tn } from "../language.ts";
import { visit } from "../visit.ts";
import { factsText, STATUS_LABELS } from "./labels.ts";

const WHOLE_SCORES = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1];

/** An entry's stored cover, or until that has arrived AniList's, or else a placeholder. */
export function Cover({ entry, media = entry?.media }: { entry?: ShelfEntry; media?: AnimeMedia | null }): Markup {
  const src = entry?.has_preview ? `/items/${entry.id}/files/preview` : media?.cover && visit().picture(media.cover);
  return (
    <span class="thumbnail anime-cover" data-kind="anime">
      {src ? <img src={src} alt="" loading="lazy" /> : <Icon name="tv" />}
    </span>
  );
}

/** Status, episodes seen and score. Each is saved as it changes. */
export function WatchForm({ entry }: { entry: ShelfEntry }): Markup {
  const { id, title, status, episodes, score } = entry;
  const progress = episodesSeen(entry);
  const address = `/anime/${id}/watch`;
  const scores = [...new Set([...WHOLE_SCORES, score ?? 10])].sort((a, b) => b - a);
  return (
    <form
      class="anime-watch"
      data-status={status}
      method="post"
      action={address}
      hx-post={address}
      hx-swap="outerMorph"
      hx-sync="this:queue all"
    >
      {/* First, so that Enter presses this button and not the one that adds an episode. */}
      <button type="submit" class="button small anime-save">{t("Save")}</button>
      <HiddenFields fields={{ shown: [status, `${progress}`, `${score}`] }} />
      <select name="status" aria-label={t("Status of {title}", { title })} data-submit>
        {STATUSES.map((one) => <option value={one} selected={one === status}>{t(STATUS_LABELS[one])}</option>)}
      </select>
      <span class="anime-progress">
        <input
          type="number"
          name="progress"
          min="0"
          max={episodes ? Math.max(episodes, progress) : undefined}
          value={progress}
          required
          aria-label={t("Episodes seen of {title}", { title })}
          data-submit
        />
        <span class="muted">/{episodes ?? "?"}</span>
        {!(episodes && progress >= episodes) && (
          <button
            type="submit"
            name="step"
            value="1"
            class="button quiet small icon-only"
            title={t("One more episode")}
            aria-label={t("One more episode of {title}", { title })}
          >
            <Icon name="plus" />
          </button>
        )}
      </span>
      <select name="score" aria-label={t("Your score for {title}", { title })} data-submit>
        <option value="0" selected={score === null}>☆ –</option>
        {scores.map((one) => <option value={one} selected={one === score}>★ {formatNumber(one)}</option>)}
      </select>
    </form>
  );
}

export function MatchChip({ entry: { media, review_id, waiting } }: { entry: ShelfEntry }): Markup {
  if (review_id) return <a class="chip warn" href={`/review/${review_id}`}>{t("Which title is this?")}</a>;
  return <>{!media && waiting && <span class="chip">{t("Not matched yet")}</span>}</>;
}

/** One title, or a series shown by the season that the person has reached. */
export function EntryCard({ seasons, titles }: { seasons: ShelfEntry[]; titles: TitleLanguage }): Markup {
  const entry = seasons.find(({ status }) => status === "watching") ??
    seasons.find(({ status }) => status !== "completed") ?? seasons[0];
  return (
    <li class="anime-card" data-stop data-id={entry.id} data-series={seasons.length > 1 ? "" : undefined}>
      <a class="anime-link" href={`/anime/${entry.id}`}>
        <Cover entry={entry} />
        <strong>{titleIn(titles, entry)}</strong>
      </a>
      <p class="muted small">
        {factsText({ ...entry, episodes: null })} <MatchChip entry={entry} />
      </p>
      {seasons.length > 1 && (
        <details class="anime-seasons small">
          <summary>{tn(seasons.length, "{count} in this series", "{count} in this series")}</summary>
          <ol>
            {seasons.map((season) => (
              <li>
                <a href={`/anime/${season.id}`}>{titleIn(titles, season)}</a>
              </li>
            ))}
          </ol>
        </details>
      )}
      <WatchForm entry={entry} />
    </li>
  );
}
