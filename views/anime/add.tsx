import type { Child } from "hono/jsx";
import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { ShelfEntry, TitleLanguage } from "../../model/shelf.ts";
import { Action, HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OutsideLink } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { Cover } from "./card.tsx";
import { SubHead } from "./head.tsx";
import { factsText, STATUS_LABELS } from "./labels.ts";

/** A title from AniList. Its children say why it is shown, and what can be done with it. */
export function MediaCard(
  { media, owned, titles, children }: { media: AnimeMedia; owned?: ShelfEntry; titles: TitleLanguage; children: Child },
): Markup {
  const face = [<Cover entry={owned} media={media} />, <strong>{media[titles] ?? displayTitle(media)}</strong>];
  return (
    <li class="anime-card" data-anilist-id={media.anilist_id}>
      {owned
        ? <a class="anime-link" href={`/anime/${owned.id}`}>{face}</a>
        : (
          <OutsideLink class="anime-link" href={`https://anilist.co/${media.type.toLowerCase()}/${media.anilist_id}`}>
            {face}
          </OutsideLink>
        )}
      <p class="muted small">{factsText(media)}</p>
      {children}
    </li>
  );
}

export function Owned({ entry: { id, status } }: { entry: ShelfEntry }): Markup {
  return (
    <div class="anime-offer">
      <a class="chip good" href={`/anime/${id}`} title={t(STATUS_LABELS[status])}>
        <Icon name="check" />
        {t("On your shelf")}
      </a>
    </div>
  );
}

/** Adds a title with one click. Its children are other buttons, which go once it is added. */
export function Offer({ media, owned, children }: { media: AnimeMedia; owned?: ShelfEntry; children?: Child }): Markup {
  if (owned) return <Owned entry={owned} />;
  return (
    <div class="anime-offer">
      <Action
        action="/anime"
        fields={{ anilist_id: `${media.anilist_id}` }}
        target="closest .anime-offer"
        icon="plus"
        look="small"
        label={t("Add")}
      />
      {children}
    </div>
  );
}

export interface FoundProps {
  text: string;
  found: { media: AnimeMedia; owned?: ShelfEntry }[];
  titles: TitleLanguage;
  /** The entry that the person is choosing the right title for. */
  matching?: ShelfEntry;
}

export function Found({ text, found, titles, matching }: FoundProps): Markup {
  return (
    <div id="found" class="stack" aria-live="polite">
      {text && found.length === 0 && (
        <p class="muted">{t("Nothing was found. Try the title's other name, or fewer words.")}</p>
      )}
      {found.some(({ media }) => media.partial) && (
        <p class="muted small">
          {t("These come from the built-in index. Covers and details follow once AniList confirms them.")}
        </p>
      )}
      <ul class="anime-wall">
        {found.map(({ media, owned }) => (
          <MediaCard media={media} owned={owned} titles={titles}>
            {matching
              ? (
                <div class="anime-offer">
                  <Action
                    action={`/anime/${matching.id}/match`}
                    fields={{ anilist_id: `${media.anilist_id}` }}
                    look="small"
                    icon="check"
                    label={owned && owned.id !== matching.id ? t("Merge with this") : t("It is this one")}
                  />
                </div>
              )
              : <Offer media={media} owned={owned} />}
          </MediaCard>
        ))}
      </ul>
      {text && !matching && (
        <div>
          <Action
            action="/anime"
            fields={{ title: text }}
            look="quiet small"
            label={t("Add “{title}” without a match", { title: text })}
          />
        </div>
      )}
    </div>
  );
}

export function AddPage(props: FoundProps): Markup {
  const { text, matching } = props;
  return (
    <>
      <SubHead title={matching ? t("Which title is “{title}”?", { title: matching.title }) : t("Add a title")} />
      <form
        class="search-box"
        action="/anime/add"
        hx-get="/anime/add"
        hx-trigger="input delay:600ms, submit"
        hx-sync="this:replace"
        hx-target="#found"
        hx-swap="outerHTML"
        hx-replace-url="true"
      >
        <Icon name="search" />
        <HiddenFields fields={matching ? { for: matching.id } : {}} />
        <input
          type="search"
          name="q"
          value={text}
          maxlength={300}
          placeholder={t("Search AniList")}
          aria-label={t("Search AniList")}
          autocomplete="off"
          autofocus
        />
      </form>
      <Found {...props} />
    </>
  );
}
