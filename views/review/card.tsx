import type { AnimeMedia } from "../../model/anime.ts";
import { type Finding, findingName, type QueuePlace } from "../../model/stored_finding.ts";
import { KINDS } from "../items/kinds.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, Notice } from "../kit/page_parts.tsx";
import { message, t, tn } from "../language.ts";
import { LinkFields, RecipeFields, TitleFields } from "./proposals.tsx";
import { LinePicker, type Source, SourcePane } from "./source.tsx";

const IN_PLACE = { "hx-target": "#review", "hx-swap": "outerHTML" };
const DECIDED = {
  accepted: message("This was accepted. You can still change it."),
  rejected: message("This was rejected. You can still change it."),
};

export function KindLabel({ finding }: { finding: Finding }): Markup {
  const { icon, one } = KINDS[finding.kind === "url" ? "link" : finding.kind];
  return (
    <span class="chip info">
      <Icon name={icon} />
      {t(one)}
    </span>
  );
}

function Step({ to, forward }: { to: string | null; forward?: boolean }): Markup | null {
  if (!to) return null;
  const label = forward ? t("Skip to the next") : t("Back to the previous");
  return (
    <a
      class="button quiet icon-only"
      href={`/review/${to}`}
      hx-get={`/review/${to}`}
      {...IN_PLACE}
      aria-label={label}
      title={label}
      aria-keyshortcuts={forward ? "j" : "k"}
    >
      <Icon name={forward ? "chevron-right" : "chevron-left"} />
    </a>
  );
}

interface CardProps {
  finding: Finding;
  source: Source;
  place: QueuePlace;
  /** What the person searched AniList for, and what that found. */
  search?: { text: string; found: AnimeMedia[] };
}

export function ReviewCard({ finding, source, place, search }: CardProps): Markup {
  const { id, state, data } = finding;
  const chosenFirst = (media: AnimeMedia): number =>
    Number(finding.kind === "anime" && media.anilist_id === finding.data.anilist_id);
  const candidates = search?.found ?? finding.candidates.toSorted((a, b) => chosenFirst(b) - chosenFirst(a));
  return (
    <div id="review" class="review">
      <SourcePane source={source} boxes={data.boxes} />
      <div class="stack">
        <section class="panel stack" aria-labelledby="proposal">
          <div class="row">
            <KindLabel finding={finding} />
            <a class="muted small clip grow" href={`/items/${source.item.id}`}>
              {t("in {title}", { title: source.item.title })}
            </a>
            {state === "review" && (
              <span class="muted small">{t("{number} of {total}", { number: place.number, total: place.total })}</span>
            )}
            <Step to={place.previous} />
            <Step to={place.next} forward />
          </div>
          <h2 id="proposal" tabindex={-1}>
            {finding.kind === "url" ? finding.data.raw_text : findingName(finding) ?? t("Recipe")}
          </h2>
          {state === "accepted" || state === "rejected"
            ? <Notice>{t(DECIDED[state])}</Notice>
            : <Notice tone="warn">{t(data.reason ?? "")}</Notice>}
          {finding.kind === "url" && <LinkFields link={finding.data} />}
          {finding.kind === "anime" && (
            <TitleFields id={id} title={finding.data} search={search?.text} candidates={candidates} />
          )}
          {finding.kind === "recipe" && <RecipeFields recipe={finding.data} />}
          <div class="row review-buttons">
            <form
              id="decision"
              class="action"
              method="post"
              action={`/review/${id}/accept`}
              hx-post={`/review/${id}/accept`}
              {...IN_PLACE}
            >
              <button type="submit" class="button primary" aria-keyshortcuts="a">
                <Icon name="check" />
                {t("Accept")}
                <kbd>a</kbd>
              </button>
            </form>
            <form
              class="action"
              method="post"
              action={`/review/${id}/reject`}
              hx-post={`/review/${id}/reject`}
              {...IN_PLACE}
            >
              <button type="submit" class="button" aria-keyshortcuts="r">
                <Icon name="x" />
                {t("Reject")}
                <kbd>r</kbd>
              </button>
            </form>
          </div>
        </section>
        <LinePicker source={source} />
      </div>
    </div>
  );
}

/** An image with no finding in hand, to make one from its lines. */
export function ImageCard({ source }: { source: Source }): Markup {
  return (
    <div id="review" class="review">
      <SourcePane source={source} boxes={[]} />
      <div class="stack">
        {source.image?.reading.lines.length
          ? <LinePicker source={source} open />
          : <Notice>{t("No text was read in this image.")}</Notice>}
      </div>
    </div>
  );
}

export function AllClear({ waiting }: { waiting: number }): Markup {
  return (
    <div id="review">
      <Empty
        icon="party-popper"
        title={t("Nothing to review")}
        text={t("When Tasca is not sure of a link, a title or an amount, it asks you here.")}
      >
        <a class="button primary" href="/add">{t("Add screenshots")}</a>
        {waiting > 0 && (
          <a class="button" href="/review/list?state=waiting">
            {tn(waiting, "{count} title waits for AniList", "{count} titles wait for AniList")}
          </a>
        )}
      </Empty>
    </div>
  );
}
