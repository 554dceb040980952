import type { CookbookEntry, LikelyJoin } from "../../model/cookbook.ts";
import { ItemGrid } from "../items/lists.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { JoinHints } from "./joining.tsx";
import { servingsText, timeOf } from "./parts.tsx";

const MOST_NAMED = 3;

interface CookbookProps {
  entries: CookbookEntry[];
  total: number;
  have: string;
  nextPage?: number;
  joins: LikelyJoin[];
}

export function Cookbook(props: CookbookProps): Markup {
  const { total, have, joins } = props;
  const write = (
    <a class="button" href="/recipes/new">
      <Icon name="pencil" />
      {t("Write a recipe")}
    </a>
  );
  if (total === 0 && !have) {
    return (
      <>
        <PageHead title={t("Recipes")} />
        <Empty
          icon="chef-hat"
          title={t("Your cookbook is empty")}
          text={t("Save a screenshot of a recipe or a link to one, and it appears here, ready to cook from.")}
        >
          <a class="button primary" href="/add">{t("Add a screenshot or link")}</a>
          {write}
        </Empty>
      </>
    );
  }
  return (
    <div class="stack">
      <PageHead title={t("Recipes")}>
        <a class="button quiet" href="/recipes/export">
          <Icon name="download" />
          {t("Export all")}
        </a>
        {write}
      </PageHead>
      <form
        class="search-box"
        action="/recipes"
        hx-get="/recipes"
        hx-trigger="input delay:300ms, submit"
        hx-target="#recipe-results"
        hx-select="#recipe-results"
        hx-swap="outerHTML"
        hx-replace-url="true"
        hx-sync="this:replace"
      >
        <Icon name="refrigerator" />
        <input
          type="search"
          name="have"
          value={have}
          aria-label={t("Ingredients at hand")}
          placeholder={t("What do you have? Eggs, flour, tomatoes…")}
          autocomplete="off"
        />
      </form>
      <JoinHints joins={joins} />
      <Results {...props} />
    </div>
  );
}

function Results({ entries, total, have, nextPage }: CookbookProps): Markup {
  const cards = entries.map((entry) => ({
    ...entry,
    summary: entry.recipe.ingredients.map(({ name }) => name).join(", "),
  }));
  const next = `/recipes?${new URLSearchParams({ have, page: `${nextPage}` })}`;
  return (
    <div id="recipe-results" class="recipe-results stack">
      <form id="chosen-recipes" class="recipe-chosen row spread" action="/recipes/shopping">
        <p class="muted" role="status">
          {total
            ? tn(total, "{count} recipe", "{count} recipes")
            : t("No recipe uses any of these. Put commas between the foods.")}
        </p>
        {total > 0 && (
          <div class="row">
            <button type="submit" class="button" formaction="/recipes/join" name="from" value="cookbook">
              <Icon name="combine" />
              {t("Join ticked")}
            </button>
            <button type="submit" class="button">
              <Icon name="shopping-basket" />
              {t("Shopping list")}
            </button>
          </div>
        )}
      </form>
      <ItemGrid items={cards} selectFor="chosen-recipes" extra={(entry) => <CardFacts entry={entry} />}>
        {nextPage && (
          <li>
            <a
              class="button"
              href={next}
              hx-get={next}
              hx-target="closest li"
              hx-select="#recipe-results .items > li"
              hx-swap="outerHTML"
            >
              {t("More recipes")}
            </a>
          </li>
        )}
      </ItemGrid>
    </div>
  );
}

function CardFacts({ entry: { recipe, missing } }: { entry: CookbookEntry }): Markup {
  if (!missing) {
    const facts = [servingsText(recipe.servings), timeOf(recipe)].filter(Boolean);
    return <>{facts.map((fact) => <span class="chip">{fact}</span>)}</>;
  }
  if (missing.length === 0) return <span class="chip good">{t("You have everything")}</span>;
  const names = missing.slice(0, MOST_NAMED).join(", ") + (missing.length > MOST_NAMED ? "…" : "");
  return <span class="recipe-check">{t("Missing {count}: {names}", { count: missing.length, names })}</span>;
}
