import { RULE_EVENTS, type RuleDraft, type RulePreview } from "../../model/rule.ts";
import { CollectionChoice } from "../feeds/collection_choice.tsx";
import { Tick } from "../feeds/tick.tsx";
import { ItemRows } from "../items/lists.tsx";
import { Action, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import type { Targets } from "./list.tsx";
import { RULE_EVENT_LABELS } from "./words.ts";

export interface Editing {
  /** Left out for a new rule. */
  id?: string;
  rule: RuleDraft;
  problem?: string;
  preview?: RulePreview;
}

export function RuleForm(
  { id, rule, problem, preview, hasModel, ...targets }: Editing & Targets & { hasModel: boolean },
): Markup {
  return (
    <>
      <PageHead title={id ? rule.name : t("New rule")}>
        {id && <Action action={`/rules/${id}/delete`} icon="trash" label={t("Delete")} look="danger" />}
      </PageHead>
      {problem && <Notice tone="bad">{problem}</Notice>}
      <form class="stack rules-form" method="post" action={id ? `/rules/${id}` : "/rules"}>
        <Matching rule={rule} hasModel={hasModel} />
        <Actions rule={rule} {...targets} />
        <Tick name="apply" label={t("Also apply it to the items that I already have")} on={false} />
        <div class="row">
          <button type="submit" class="button primary">{t("Save")}</button>
          <button type="submit" class="button" formaction={`/rules/preview?id=${id ?? ""}#rule-preview`} formnovalidate>
            {t("Preview")}
          </button>
          <a class="button quiet" href="/rules">{t("Cancel")}</a>
        </div>
      </form>
      {preview && <Preview {...preview} />}
    </>
  );
}

function Matching({ rule, hasModel }: { rule: RuleDraft; hasModel: boolean }): Markup {
  return (
    <div class="panel stack">
      <Field label={t("Name")}>
        <input name="name" value={rule.name} required maxlength={200} />
      </Field>
      <div class="fields">
        <Field label={t("It runs")}>
          <select name="event">
            {RULE_EVENTS.map((event) => (
              <option value={event} selected={event === rule.event}>{t(RULE_EVENT_LABELS[event])}</option>
            ))}
          </select>
        </Field>
        <div class="rules-age">
          <Field label={t("Days since it was saved")} hint={t("Items that are already this old count too.")}>
            <input name="age_days" type="number" min={1} max={36500} value={rule.age_days ?? 30} />
          </Field>
        </div>
      </div>
      <Field
        label={t("If it matches the search")}
        hint={t("Words and filters, such as rust site:github.com or tag:done. Empty matches everything.")}
      >
        <input name="query" value={rule.query} maxlength={2000} autocapitalize="off" spellcheck={false} />
      </Field>
      <Field
        label={t("And a model agrees that")}
        hint={hasModel
          ? t("Optional. In your own words, such as: it is about cooking without meat.")
          : t("This needs a language model for rules, which you can choose in Settings.")}
      >
        <input name="condition" value={rule.condition ?? ""} maxlength={1000} disabled={!hasModel && !rule.condition} />
      </Field>
    </div>
  );
}

function Actions({ rule, collections, webhooks }: Targets & { rule: RuleDraft }): Markup {
  return (
    <section class="panel stack">
      <h2>{t("What it does")}</h2>
      <div class="fields">
        <Field label={t("Add the tags")} hint={t("With commas between them.")}>
          <input name="tags" value={rule.tags.join(", ")} autocapitalize="off" />
        </Field>
        <CollectionChoice all={collections} chosen={rule.collection_id} />
        {webhooks.length > 0 && (
          <Field label={t("Call the webhook")}>
            <select name="webhook_id">
              <option value="">{t("No webhook")}</option>
              {webhooks.map(({ id, url }) => <option value={id} selected={id === rule.webhook_id}>{url}</option>)}
            </select>
          </Field>
        )}
      </div>
      <div class="stack tight">
        <Tick name="favorite" label={t("Make it a favourite")} on={rule.favorite} />
        <Tick name="archive" label={t("Archive it")} on={rule.archive} />
      </div>
    </section>
  );
}

function Preview({ total, items, judged }: RulePreview): Markup {
  return (
    <section id="rule-preview" class="stack">
      <h2>{tn(total, "{count} of your items matches", "{count} of your items match")}</h2>
      {judged > 0 && (
        <p class="muted">
          {t("The model looked at the newest {judged} and agreed with {agreed}.", { judged, agreed: items.length })}
        </p>
      )}
      {items.length > 0 && <ItemRows items={items} />}
    </section>
  );
}
