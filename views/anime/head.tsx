import type { Child } from "hono/jsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

export function ShelfHead(): Markup {
  return (
    <PageHead title={t("Anime")}>
      <a class="button quiet" href="/anime/charts">
        <Icon name="chart-column" />
        {t("Charts")}
      </a>
      <a class="button quiet" href="/anime/import">
        <Icon name="arrow-down-up" />
        {t("Lists")}
      </a>
      <a class="button primary" href="/anime/add">
        <Icon name="plus" />
        {t("Add a title")}
      </a>
    </PageHead>
  );
}

/** The head of a page below the shelf. */
export function SubHead({ title, lead }: { title: string; lead?: Child }): Markup {
  return (
    <PageHead title={title} lead={lead}>
      <a class="button quiet" href="/anime">
        <Icon name="arrow-left" />
        {t("Back to the shelf")}
      </a>
    </PageHead>
  );
}
