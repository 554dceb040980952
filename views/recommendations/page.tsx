import type { Child } from "hono/jsx";
import type { AnimeMedia } from "../../model/anime.ts";
import type { Planned } from "../../model/recommendation.ts";
import type { TitleLanguage } from "../../model/shelf.ts";
import { HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { visit } from "../visit.ts";
import { PlanToWatch, Unwanted } from "./sections.tsx";

const REFRESH = "/recommendations/refresh";

interface PageProps {
  sections: { similar: Child; forYou: Child; model: Child };
  planned: Planned[];
  unwanted: AnimeMedia[];
  titles: TitleLanguage;
}

export function RecommendationsPage(
  { sections: { similar, forYou, model }, planned, unwanted, titles }: PageProps,
): Markup {
  const chosen = Object.fromEntries([...visit().url.searchParams].filter(([name]) => name === "to" || name === "mood"));
  return (
    <>
      <PageHead title={t("Recommendations")}>
        <form class="action" method="post" action={REFRESH} hx-post={REFRESH} hx-include="#similar-to, #mood">
          <HiddenFields fields={chosen} />
          <button type="submit" class="button">
            <Icon name="refresh-cw" />
            {t("Refresh")}
          </button>
        </form>
      </PageHead>
      {similar}
      {model}
      {forYou}
      <PlanToWatch planned={planned} titles={titles} />
      <Unwanted unwanted={unwanted} titles={titles} />
      {!model && (
        <p class="muted small">
          {t("With Ollama you can also ask for a mood. Choose its model in Settings → Engines → Ollama.")}
        </p>
      )}
    </>
  );
}
