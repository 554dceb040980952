import type { CookbookEntry, ScaledLine, ScaledRecipe } from "../../model/cookbook.ts";
import { Section } from "../item/frame.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { AmountInput, ClearTicks, PrintButton, redrawing, servingsText, Tick, timeOf, UnitChoice } from "./parts.tsx";

export function RecipeBody({ entry, scaled }: { entry: CookbookEntry; scaled: ScaledRecipe }): Markup {
  const { id, title, author, recipe } = entry;
  const { factor, servings, units } = scaled;
  const facts = [author, servingsText(servings) ?? (factor !== 1 && t("× {factor}", { factor })), timeOf(recipe)];
  return (
    <article class="recipe stack" data-ticks={id}>
      <header>
        <h1 dir="auto">{title}</h1>
        <p id="recipe-facts" class="muted">{facts.filter(Boolean).join(" · ")}</p>
      </header>
      <form
        class="recipe-controls row no-print"
        autocomplete="off"
        {...redrawing(`/recipes/${id}`, "#recipe-facts,#recipe-lines,#recipe-caution,#recipe-shop")}
      >
        <strong>{servings ? t("Servings") : t("Multiply by")}</strong>
        {servings
          ? <AmountInput name="servings" value={servings} label={t("Servings")} />
          : <AmountInput name="factor" value={factor} label={t("Multiply by")} />}
        <UnitChoice units={units} />
        <button type="button" class="button" data-awake aria-pressed="false" hidden>
          <Icon name="lightbulb" />
          {t("Keep screen on")}
        </button>
      </form>
      <div class="recipe-columns">
        <section class="stack tight">
          <h2>{t("Ingredients")}</h2>
          <Lines lines={scaled.lines} />
          <div class="row no-print">
            <a
              id="recipe-shop"
              class="button small"
              href={`/recipes/shopping?ids=${id}&amounts=${servings ?? factor}&units=${units}`}
            >
              <Icon name="shopping-basket" />
              {t("Shopping list")}
            </a>
            <ClearTicks />
          </div>
        </section>
        <section class="stack tight">
          <h2>{t("Steps")}</h2>
          <p id="recipe-caution" class="recipe-check" role="status">
            {factor !== 1 && recipe.steps.length > 0 && t("Amounts and times in the steps are not scaled.")}
          </p>
          {recipe.steps.length > 0 ? <Steps steps={recipe.steps} /> : (
            <p class="muted">
              {t("No steps were saved.")} <a class="no-print" href={`/recipes/${id}/edit`}>{t("Add them")}</a>
            </p>
          )}
        </section>
      </div>
    </article>
  );
}

export function Steps({ steps }: { steps: string[] }): Markup {
  return <ol class="recipe-steps">{steps.map((step) => <li dir="auto">{step}</li>)}</ol>;
}

function Lines({ lines }: { lines: ScaledLine[] }): Markup {
  return (
    <ul id="recipe-lines" class="recipe-lines">
      {lines.map(({ text, original, group, check }, at) => (
        <>
          {group && group !== lines[at - 1]?.group && (
            <li>
              <h3>{group}</h3>
            </li>
          )}
          <Tick name={`${at} ${original}`}>
            <span title={text === original ? undefined : original}>{text}</span>
            {check === "misread" && (
              <small class="recipe-check">{t("Hard to read. Check it against the source.")}</small>
            )}
            {check === "unscaled" && (
              <small class="recipe-check">{t("Not every number was scaled. It read: {original}", { original })}</small>
            )}
          </Tick>
        </>
      ))}
    </ul>
  );
}

export function RecipeTools({ id }: { id: string }): Markup {
  return (
    <>
      <a class="button quiet" href={`/recipes/${id}/edit`} aria-keyshortcuts="e">
        <Icon name="pencil" />
        {t("Edit")}
      </a>
      <PrintButton />
    </>
  );
}

export function RecipeActions({ id, joined }: { id: string; joined: boolean }): Markup {
  const link = (path: string, icon: IconName, label: string): Markup => (
    <a class="item-link" href={`/recipes/${id}/${path}`}>
      <Icon name={icon} />
      <span class="clip">{label}</span>
    </a>
  );
  return (
    <Section title={t("This recipe")}>
      {link("join", "combine", t("Join with another piece"))}
      {link("export", "download", t("Export as JSON-LD"))}
      {joined && (
        <>
          <Action action={`/recipes/${id}/separate`} icon="split" look="small" label={t("Separate the pieces")} />
          <p class="muted small">{t("Changes made since joining are discarded.")}</p>
        </>
      )}
    </Section>
  );
}
