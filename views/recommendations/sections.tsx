import type { AnimeMedia } from "../../model/anime.ts";
import type { Planned } from "../../model/recommendation.ts";
import { type ShelfEntry, titleIn, type TitleLanguage } from "../../model/shelf.ts";
import { MediaCard } from "../anime/add.tsx";
import { Cover } from "../anime/card.tsx";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { t, tn } from "../language.ts";
import { reasonText } from "./reasons.ts";
import { type ResultsProps, ResultsSection } from "./results.tsx";

const STRIP_LENGTH = 12;

/** A form that draws its section again in place, and without scripts the whole page. */
function redrawing(id: string): Record<string, string> {
  return {
    action: `/recommendations#${id}`,
    "hx-get": `/recommendations/${id}`,
    "hx-target": `#${id}`,
    "hx-swap": "outerHTML",
  };
}

export function ForYou({ strip, results, titles }: ResultsProps & { strip?: boolean }): Markup {
  return (
    <ResultsSection
      id="for-you"
      title={t("For you")}
      address={strip ? "/recommendations/strip" : "/recommendations/for-you"}
      nothing={t("Nothing yet. Add or score a few more titles that you liked.")}
      strip={strip}
      results={strip ? { ...results, items: results.items.slice(0, STRIP_LENGTH) } : results}
      titles={titles}
    >
      {strip && <a href="/recommendations">{t("All recommendations")}</a>}
    </ResultsSection>
  );
}

interface SimilarProps extends ResultsProps {
  subject: ShelfEntry;
  /** The entries that can be chosen in its place. */
  choices?: ShelfEntry[];
}

export function Similar({ subject, choices, ...props }: SimilarProps): Markup {
  const name = (entry: ShelfEntry): string => titleIn(props.titles, entry);
  return (
    <ResultsSection
      id="similar"
      title={t("Similar to {title}", { title: name(subject) })}
      address={`/recommendations/similar?to=${subject.id}&compact=true`}
      nothing={t("AniList's members have recommended nothing for this title yet.")}
      strip
      {...props}
    >
      {choices && (
        <form class="anime-ask" {...redrawing("similar")}>
          <select id="similar-to" name="to" aria-label={t("Choose a title")} data-submit>
            {choices.toSorted((a, b) => name(a).localeCompare(name(b)))
              .map((entry) => <option value={entry.id} selected={entry.id === subject.id}>{name(entry)}</option>)}
          </select>
          <button type="submit" class="button anime-save">{t("Apply")}</button>
        </form>
      )}
    </ResultsSection>
  );
}

export function ByModel({ model, mood, ...props }: ResultsProps & { model: string; mood: string }): Markup {
  return (
    <ResultsSection
      id="model"
      title={t("Suggested by {model}", { model })}
      address={`/recommendations/model?mood=${encodeURIComponent(mood)}`}
      nothing={t("The model named nothing new that AniList knows. Try another mood, or refresh.")}
      strip
      {...props}
    >
      <form class="anime-ask" {...redrawing("model")}>
        <input
          id="mood"
          name="mood"
          value={mood}
          maxlength={200}
          placeholder={t("In the mood for…")}
          aria-label={t("In the mood for…")}
        />
        <button type="submit" class="button">{t("Ask")}</button>
      </form>
    </ResultsSection>
  );
}

export function PlanToWatch({ planned, titles }: { planned: Planned[]; titles: TitleLanguage }): Markup | null {
  if (planned.length === 0) return null;
  return (
    <section id="planned" class="stack">
      <h2>{t("Next from your Plan to Watch")}</h2>
      <ul class="anime-wall as-strip">
        {planned.slice(0, STRIP_LENGTH).map(({ entry, reason }) => (
          <li class="anime-card">
            <a class="anime-link" href={`/anime/${entry.id}`}>
              <Cover entry={entry} />
              <strong>{titleIn(titles, entry)}</strong>
            </a>
            <p class="small anime-reason">{reasonText(reason, titles)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Unwanted({ unwanted, titles }: { unwanted: AnimeMedia[]; titles: TitleLanguage }): Markup | null {
  if (unwanted.length === 0) return null;
  return (
    <details id="unwanted">
      <summary class="muted">
        {tn(
          unwanted.length,
          "{count} title that you are not interested in",
          "{count} titles that you are not interested in",
        )}
      </summary>
      <ul class="anime-wall">
        {unwanted.map((media) => (
          <MediaCard media={media} titles={titles}>
            <div class="anime-offer">
              <Action
                action={`/recommendations/wanted/${media.anilist_id}`}
                target="closest li"
                look="small"
                label={t("Offer it again")}
              />
            </div>
          </MediaCard>
        ))}
      </ul>
    </details>
  );
}
