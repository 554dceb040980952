import type { Recipe } from "../../model/finding.ts";
import type { FileRole, Item } from "../../model/item.ts";
import { Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { ingredientLines } from "../review/proposals.tsx";

interface EditorProps {
  /** Absent for a new recipe. */
  id?: string;
  recipe: Recipe;
  sources: { item: Item; role: FileRole }[];
}

export function RecipeEditor({ id, recipe, sources }: EditorProps): Markup {
  const lines = ingredientLines(recipe.ingredients);
  const doubtful = recipe.ingredients.filter((ingredient) => ingredient.doubtful).map(({ raw }) => raw);
  const action = id ? `/recipes/${id}/edit` : "/recipes/new";
  return (
    <>
      <PageHead title={id ? t("Edit recipe") : t("Write a recipe")} />
      <div class={sources.length > 0 ? "recipe-editor" : "recipe-narrow"}>
        <form class="stack" method="post" action={action} hx-post={action} hx-swap="none">
          <Field label={t("Title")}>
            <input name="title" value={recipe.title ?? ""} maxlength={500} dir="auto" />
          </Field>
          <div class="fields">
            <Field label={t("Servings")}>
              <input type="number" name="servings" min="0.5" max="1000" step="any" value={recipe.servings ?? ""} />
            </Field>
            <Field label={t("Minutes in all")}>
              <input type="number" name="total_minutes" min="1" value={recipe.total_minutes ?? ""} />
            </Field>
          </div>
          {doubtful.length > 0 && <Notice tone="warn">{t("Check against the image:")} {doubtful.join(" · ")}</Notice>}
          <Field label={t("Ingredients")} hint={t("One a line. A line that ends in a colon is a heading.")}>
            <textarea name="ingredients" rows={Math.max(8, lines.length + 1)} required dir="auto">
              {lines.join("\n")}
            </textarea>
          </Field>
          <Field label={t("Steps")} hint={t("One a line.")}>
            <textarea name="steps" rows={10} dir="auto">{recipe.steps.join("\n")}</textarea>
          </Field>
          <div class="row">
            <button type="submit" class="button primary">{t("Save")}</button>
            <a class="button quiet" href={id ? `/recipes/${id}` : "/recipes"}>{t("Cancel")}</a>
          </div>
        </form>
        {sources.length > 0 && (
          <div class="recipe-sources" tabindex={0} role="group" aria-label={t("Where it came from")}>
            {sources.map(({ item, role }) =>
              item.kind === "image"
                ? <img src={`/items/${item.id}/files/${role}`} alt={item.title} />
                : <p dir="auto">{item.text}</p>
            )}
          </div>
        )}
      </div>
    </>
  );
}
