import type { Child } from "hono/jsx";
import type { Missing, Recommendation, Recommendations } from "../../model/recommendation.ts";
import type { TitleLanguage } from "../../model/shelf.ts";
import { MediaCard, Offer } from "../anime/add.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { reasonText } from "./reasons.ts";

export interface ResultsProps {
  results: Recommendations;
  titles: TitleLanguage;
}

interface SectionProps extends ResultsProps {
  id: string;
  title: string;
  /** Gives this section again. */
  address: string;
  /** What to say when there is nothing, and nothing is wrong. */
  nothing: string;
  /** One row that scrolls, as opposed to a wall. */
  strip?: boolean;
  /** Its controls. */
  children?: Child;
}

function Card({ item: { media, reason, owned }, titles }: { item: Recommendation; titles: TitleLanguage }): Markup {
  return (
    <MediaCard media={media} owned={owned} titles={titles}>
      <p class="small anime-reason">{reasonText(reason, titles)}</p>
      <Offer media={media} owned={owned}>
        <Action
          action={`/recommendations/unwanted/${media.anilist_id}`}
          target="closest li"
          icon="eye-off"
          iconOnly
          look="quiet small"
          label={t("Not interested")}
        />
      </Offer>
    </MediaCard>
  );
}

function MissingNotice({ missing: { service, message }, cached }: { missing: Missing; cached: boolean }): Markup {
  return (
    <Notice tone="warn">
      <p>
        {service === "anilist" ? t("AniList cannot be reached.") : t("Ollama gave no suggestions.")}{" "}
        {cached && t("These are from earlier, and may be out of date.")}
      </p>
      <p class="muted small">{t(message)}</p>
    </Notice>
  );
}

/** While more is on its way, it asks for itself again. */
export function ResultsSection(
  { id, title, address, nothing, strip, children, results, titles }: SectionProps,
): Markup {
  const { items, missing, pending } = results;
  return (
    <section id={id} class="stack">
      <div class="row spread">
        <h2>{title}</h2>
        {children}
      </div>
      <div class="stack" id={`${id}-results`}>
        {missing && <MissingNotice missing={missing} cached={items.length > 0} />}
        {pending && (
          <p
            class="row muted"
            role="status"
            hx-get={address}
            hx-trigger="load delay:1s"
            hx-target={`#${id}-results`}
            hx-select={`#${id}-results`}
            hx-swap="outerHTML"
          >
            <span class="spin">
              <Icon name="loader-circle" />
            </span>
            {t("Looking for more…")}
          </p>
        )}
        {items.length > 0
          ? (
            <ul class={strip ? "anime-wall as-strip" : "anime-wall"}>
              {items.map((item) => <Card item={item} titles={titles} />)}
            </ul>
          )
          : !pending && !missing && <p class="muted">{nothing}</p>}
      </div>
    </section>
  );
}
