import type { CookbookEntry, Purchase, UnitSystem } from "../../model/cookbook.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { AmountInput, ClearTicks, PrintButton, redrawing, Tick, UnitChoice } from "./parts.tsx";

interface ShoppingProps {
  dishes: { entry: CookbookEntry; servings?: number; factor?: number }[];
  units: UnitSystem;
  purchases: Purchase[];
}

export function ShoppingPage({ dishes, units, purchases }: ShoppingProps): Markup {
  if (dishes.length === 0) {
    return (
      <>
        <PageHead title={t("Shopping list")} />
        <Empty
          icon="shopping-basket"
          title={t("No recipes chosen")}
          text={t("Tick the recipes that you mean to cook, and their ingredients are added up here.")}
        >
          <a class="button primary" href="/recipes">{t("Choose recipes")}</a>
        </Empty>
      </>
    );
  }
  return (
    <div class="recipe-narrow stack" data-ticks={`shopping ${dishes.map(({ entry }) => entry.id).sort()}`}>
      <PageHead title={t("Shopping list")} lead={dishes.map(({ entry }) => entry.title).join(" · ")}>
        <ClearTicks />
        <button type="button" class="button recipe-scripted" data-copy-list={t("Copied")}>
          <Icon name="copy" />
          <span aria-live="polite">{t("Copy what is left")}</span>
        </button>
        <PrintButton />
      </PageHead>
      <form class="panel stack no-print" autocomplete="off" {...redrawing("/recipes/shopping", "#recipe-lines")}>
        {dishes.map(({ entry: { id, title }, servings, factor = 1 }) => {
          const label = servings ? t("Servings") : t("Multiply by");
          return (
            <div class="row">
              <input type="hidden" name="ids" value={id} />
              <a class="grow recipe-dish" href={`/recipes/${id}`}>{title}</a>
              <div class="row">
                <span class="muted small">{label}</span>
                <AmountInput name="amounts" value={servings ?? factor} label={`${title}: ${label}`} />
              </div>
            </div>
          );
        })}
        <div class="row">
          <UnitChoice units={units} />
        </div>
      </form>
      <ul id="recipe-lines" class="recipe-lines">
        {purchases.map(({ name, amount, check, lines }) => (
          <Tick name={name}>
            <span>{name} {amount && <strong>{amount}</strong>}</span>
            <small class="muted">{lines.map(({ recipe, text }) => `${text} (${recipe})`).join(" · ")}</small>
            {check && <small class="recipe-check">{t("Check this amount in the recipe.")}</small>}
          </Tick>
        ))}
      </ul>
    </div>
  );
}
