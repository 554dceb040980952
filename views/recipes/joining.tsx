import type { CookbookEntry, LikelyJoin } from "../../model/cookbook.ts";
import type { Recipe } from "../../model/finding.ts";
import type { ItemSummary } from "../../model/item.ts";
import { ItemGrid, ItemRows } from "../items/lists.tsx";
import { Action, HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { message, t } from "../language.ts";
import { ingredientLines } from "../review/proposals.tsx";
import { Steps } from "./recipe.tsx";

const MOST_HINTS = 2;
const REASONS = {
  overlap: message("One ends with the lines that start the other."),
  title: message("They have the same title."),
  account: message("They were captured together, from the same account."),
};

function previewAddress(ids: string[]): string {
  return `/recipes/join?${new URLSearchParams(ids.map((id) => ["ids", id]))}`;
}

export function JoinHints({ joins }: { joins: LikelyJoin[] }): Markup {
  return (
    <>
      {joins.slice(0, MOST_HINTS).map(({ first, second, reason }) => (
        <div class="no-print">
          <Notice>
            <div class="row">
              <p class="recipe-hint">
                {t("“{first}” and “{second}” look like one recipe.", { first: first.title, second: second.title })}{" "}
                {t(REASONS[reason])}
              </p>
              <a class="button small" href={previewAddress([first.id, second.id])}>{t("See them joined")}</a>
              <Action
                action="/recipes/join/dismiss"
                fields={{ ids: [first.id, second.id] }}
                label={t("Keep apart")}
                look="quiet small"
              />
            </div>
          </Notice>
        </div>
      ))}
    </>
  );
}

export function JoinChooser({ entry, candidates }: { entry: CookbookEntry; candidates: ItemSummary[] }): Markup {
  const lead = candidates.length > 0
    ? t("Tick the screenshots and recipes that hold the rest of “{title}”.", { title: entry.title })
    : t("Nothing else was saved near this recipe. Add the other screenshots first.");
  return (
    <div class="recipe-results stack">
      <PageHead title={t("Join into one recipe")} lead={lead}>
        <a class="button quiet" href={`/recipes/${entry.id}`}>{t("Cancel")}</a>
        <form id="pieces" action="/recipes/join">
          <HiddenFields fields={{ ids: entry.id }} />
          <button type="submit" class="button primary" disabled={!candidates.length}>{t("See them joined")}</button>
        </form>
      </PageHead>
      <ItemGrid items={candidates} selectFor="pieces" />
    </div>
  );
}

export function JoinPreview({ pieces, recipe }: { pieces: ItemSummary[]; recipe: Recipe }): Markup {
  const ids = pieces.map(({ id }) => id);
  const moveUp = ({ id }: ItemSummary): Markup | false => {
    const at = ids.indexOf(id);
    return at > 0 && (
      <a class="button small" href={previewAddress(ids.with(at, ids[at - 1]).with(at - 1, id))}>
        <Icon name="arrow-up" />
        {t("Move up")}
      </a>
    );
  };
  return (
    <div class="recipe-narrow stack">
      <PageHead
        title={t("Join into one recipe")}
        lead={t("Lines that two pieces share are kept once. You can separate the pieces again later.")}
      />
      <ItemRows items={pieces} extra={moveUp} />
      <section class="panel stack tight">
        <h2>{recipe.title ?? t("Untitled")}</h2>
        <ul>{ingredientLines(recipe.ingredients).map((line) => <li dir="auto">{line}</li>)}</ul>
        {recipe.steps.length > 0 && <Steps steps={recipe.steps} />}
      </section>
      <div class="row">
        <Action
          action="/recipes/join"
          fields={{ ids }}
          icon="combine"
          look="primary"
          label={t("Join into one recipe")}
        />
        <a class="button quiet" href="/recipes">{t("Cancel")}</a>
      </div>
    </div>
  );
}
