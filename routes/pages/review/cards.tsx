import type { AnimeMedia } from "../../../model/anime.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { getFinding } from "../../../pocket/findings/review.ts";
import { shownImage } from "../../../pocket/images/picture.ts";
import { countFindings, listFindings, placeInReview } from "../../../store/findings.ts";
import { getItem } from "../../../store/items.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import type { News } from "../../../views/kit/toast.tsx";
import { t } from "../../../views/language.ts";
import { AllClear, ReviewCard } from "../../../views/review/card.tsx";
import { ReviewHead } from "../../../views/review/list.tsx";
import type { Source } from "../../../views/review/source.tsx";
import { ReviewCount } from "../../../views/shell/navigation.tsx";
import type { Exchange } from "../../env.ts";
import { done, isPartial, page } from "../../render.tsx";

const LONGEST_TEXT = 20_000;

export function sourceOf(pocket: Pocket, itemId: string): Source {
  const item = getItem(pocket, itemId);
  return { item, image: shownImage(pocket, itemId), text: item.text.slice(0, LONGEST_TEXT) };
}

export function firstToReview(pocket: Pocket): string | undefined {
  return listFindings(pocket, { state: "review", limit: 1 }).items[0]?.id;
}

/** The card for a finding. With none, there is nothing left to review. */
export function cardFor(
  pocket: Pocket,
  id: string | undefined,
  search?: { text: string; found: AnimeMedia[] },
): Markup {
  if (!id) return <AllClear waiting={countFindings(pocket, "waiting")} />;
  const finding = getFinding(pocket, id);
  return (
    <ReviewCard
      finding={finding}
      source={sourceOf(pocket, finding.item_id)}
      place={placeInReview(pocket, id)}
      search={search}
    />
  );
}

export function reviewPage(c: Exchange, card: Markup): Response | Promise<Response> {
  return page(c, { title: t("Review"), scripts: ["review.js"] }, [<ReviewHead />, card]);
}

/** Moves on to a finding's card: in place for htmx, or else by redirect. */
export function moveTo(c: Exchange, id: string | undefined, news?: News): Response | Promise<Response> {
  const to = id ? `/review/${id}` : "/review";
  if (!isPartial(c)) return done(c, { to, news });
  c.header("hx-replace-url", to);
  const count = <ReviewCount count={countFindings(c.var.pocket, "review")} />;
  const badge = (
    <hx-partial hx-target="[data-review-count]">
      <span>{count}</span>
    </hx-partial>
  );
  return done(c, { part: [cardFor(c.var.pocket, id), badge], news });
}
