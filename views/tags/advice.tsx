import type { Child } from "hono/jsx";
import type { TagAdvice } from "../../model/insights.ts";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";

const MOST_OF_EACH = 4;
const WHY = {
  spelling: message("Two spellings of one word."),
  synonym: message("They mean the same."),
  typo: message("One looks like a typo."),
  same_items: message("They are on the same items."),
};

function Suggestion({ id, text, why, children }: { id: string; text: string; why: string; children: Child }): Markup {
  return (
    <li class="row">
      <p class="grow advice-text">
        {text} <span class="muted small">{why}</span>
      </p>
      <div class="row">
        {children}
        <Action
          action="/advice/dismiss"
          fields={{ key: id }}
          label={t("No, thanks")}
          look="small quiet"
          target="closest li"
        />
      </div>
    </li>
  );
}

export function Advice({ advice: { merges, splits, together } }: { advice: TagAdvice }): Markup | null {
  if (merges.length + splits.length + together.length === 0) return null;
  return (
    <section class="stack tight">
      <h2>{t("Suggestions")}</h2>
      <ul class="rows">
        {merges.slice(0, MOST_OF_EACH).map(({ key, from, into, reason }) => (
          <Suggestion
            id={key}
            text={t("Merge “{from}” into “{into}”?", { from: from.name, into: into.name })}
            why={t(WHY[reason])}
          >
            <Action action={`/tags/${from.id}/merge`} fields={{ into: into.id }} label={t("Merge")} look="small" />
          </Suggestion>
        ))}
        {splits.slice(0, MOST_OF_EACH).map(({ key, tag, parts }) => (
          <Suggestion
            id={key}
            text={t("Split “{name}”?", { name: tag.name })}
            why={parts.map(({ name }) => name).join(", ")}
          >
            <Action action={`/tags/${tag.id}/split`} label={t("Split")} look="small" />
          </Suggestion>
        ))}
        {together.slice(0, MOST_OF_EACH).map(({ key, tags: [one, other], shared }) => (
          <Suggestion
            id={key}
            text={t("“{one}” and “{other}” go together.", { one: one.name, other: other.name })}
            why={t("{count} items have both.", { count: shared })}
          >
            <a
              class="button small"
              href={`/collection?q=${encodeURIComponent(`tag:"${one.name}" -tag:"${other.name}"`)}`}
            >
              {t("See those without")}
            </a>
          </Suggestion>
        ))}
      </ul>
    </section>
  );
}
