import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { AnimeFinding, Ingredient, RecipeFinding, UrlFinding } from "../../model/finding.ts";
import { Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OutsideLink } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { visit } from "../visit.ts";

// The fields of each kind of finding. They belong to the form `decision`, whose button accepts it.

const MOST_CANDIDATES = 5;

export function LinkFields({ link }: { link: UrlFinding }): Markup {
  const lookUp = link.resolved_url ??
    `https://github.com/search?type=repositories&q=${encodeURIComponent(link.raw_text)}`;
  const hint = (
    <OutsideLink href={lookUp}>{link.resolved_url ? t("Open it to check") : t("Look for it on GitHub")}</OutsideLink>
  );
  return (
    <Field label={t("Address")} hint={hint}>
      <input
        name="url"
        form="decision"
        value={link.resolved_url ?? ""}
        inputmode="url"
        placeholder="https://"
        autocomplete="off"
        required
        aria-keyshortcuts="e"
      />
    </Field>
  );
}

export function Candidates({ candidates }: { candidates: AnimeMedia[] }): Markup {
  return (
    <div id="candidates" class="stack tight">
      {candidates.length === 0 && (
        <p class="muted">{t("No match on AniList. Search for another spelling, or accept the title as it is.")}</p>
      )}
      {candidates.slice(0, MOST_CANDIDATES).map((media, index) => (
        <button
          type="submit"
          class="candidate"
          form="decision"
          name="anilist_id"
          value={media.anilist_id}
          aria-keyshortcuts={`${index + 1}`}
        >
          <span class="thumbnail" data-kind="anime">
            {media.cover ? <img src={visit().picture(media.cover)} alt="" /> : <Icon name="tv" />}
          </span>
          <span class="grow">
            <strong>{displayTitle(media)}</strong>
            <span class="muted small">
              {[
                media.english && media.romaji !== media.english && media.romaji,
                media.format?.replace("_", " "),
                media.year,
                media.episodes && tn(media.episodes, "{count} episode", "{count} episodes"),
              ].filter(Boolean).join(" · ")}
            </span>
          </span>
          <kbd>{index + 1}</kbd>
        </button>
      ))}
    </div>
  );
}

export function TitleFields(
  { id, title, search, candidates }: { id: string; title: AnimeFinding; search?: string; candidates: AnimeMedia[] },
): Markup {
  const address = `/review/${id}`;
  return (
    <>
      <form
        class="search-box"
        action={address}
        hx-get={address}
        hx-trigger="input delay:500ms, submit"
        hx-target="#title-choice"
        hx-sync="this:replace"
      >
        <Icon name="search" />
        <input
          type="search"
          name="search"
          value={search ?? title.raw_title}
          aria-label={t("Search AniList")}
          autocomplete="off"
          aria-keyshortcuts="e"
        />
      </form>
      <div id="title-choice" class="stack tight">
        <TitleChoice name={search ?? title.raw_title} candidates={candidates} />
      </div>
    </>
  );
}

/** Accepting takes the first candidate that is shown, or with none the name as typed. */
export function TitleChoice({ name, candidates }: { name: string; candidates: AnimeMedia[] }): Markup {
  return (
    <>
      <input
        type="hidden"
        form="decision"
        name={candidates.length ? "first_id" : "title"}
        value={candidates[0]?.anilist_id ?? name}
      />
      <Candidates candidates={candidates} />
    </>
  );
}

/** The ingredients as lines to edit, with each sub-heading ending in a colon. */
export function ingredientLines(ingredients: Ingredient[]): string[] {
  return ingredients.flatMap(({ raw, group }, at) =>
    group && group !== ingredients[at - 1]?.group ? [`${group}:`, raw] : [raw]
  );
}

export function RecipeFields({ recipe }: { recipe: RecipeFinding }): Markup {
  const lines = ingredientLines(recipe.ingredients);
  const doubtful = recipe.ingredients.filter((ingredient) => ingredient.doubtful);
  return (
    <>
      {doubtful.length > 0 && (
        <p class="row small">
          {t("Check against the image:")}
          {doubtful.map(({ raw }) => <span class="chip warn">{raw}</span>)}
        </p>
      )}
      <div class="review-pair">
        <Field label={t("Title")}>
          <input name="title" form="decision" value={recipe.title ?? ""} />
        </Field>
        <Field label={t("Servings")}>
          <input type="number" name="servings" form="decision" min="0.5" step="any" value={recipe.servings ?? ""} />
        </Field>
      </div>
      <Field label={t("Ingredients")}>
        <textarea
          name="ingredients"
          form="decision"
          rows={Math.min(lines.length + 1, 12)}
          required
          aria-keyshortcuts="e"
        >
          {lines.join("\n")}
        </textarea>
      </Field>
      <Field label={t("Steps")}>
        <textarea name="steps" form="decision" rows={Math.min(recipe.steps.length + 1, 5)}>
          {recipe.steps.join("\n")}
        </textarea>
      </Field>
    </>
  );
}
