import type { CountedRule, Webhook } from "../../model/rule.ts";
import type { Choosable } from "../feeds/collection_choice.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, Notice, PageHead, Tabs } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { TEMPLATE_LABELS, whenOf } from "./words.ts";

/** What a rule's actions can name. */
export interface Targets {
  collections: Choosable[];
  webhooks: Webhook[];
}

export function RulesHead({ tab }: { tab: "rules" | "webhooks" }): Markup {
  return (
    <>
      <PageHead title={t("Rules")} lead={t("Let Tasca do the filing, and tell other programs what happens.")}>
        <a class="button primary" href="/rules/new">
          <Icon name="plus" />
          {t("New rule")}
        </a>
      </PageHead>
      <Tabs
        label={t("Rules")}
        tabs={[{ href: "/rules", label: t("Rules"), current: tab === "rules" }, {
          href: "/rules/webhooks",
          label: t("Webhooks"),
          current: tab === "webhooks",
        }]}
      />
    </>
  );
}

export function RuleList({ rules, ...targets }: Targets & { rules: CountedRule[] }): Markup {
  const templates = Object.entries(TEMPLATE_LABELS).map(([name, label]) => (
    <a class="button small" href={`/rules/new?template=${name}`}>{t(label)}</a>
  ));
  if (rules.length === 0) {
    const text = t("A rule tags, files or archives items for you. Start from one of these.");
    return <Empty icon="workflow" title={t("No rules yet")} text={text}>{templates}</Empty>;
  }
  return (
    <>
      <ul class="rows">{rules.map((rule) => <RuleRow rule={rule} {...targets} />)}</ul>
      <section class="stack tight">
        <h2>{t("Start from a template")}</h2>
        <div class="row">{templates}</div>
      </section>
    </>
  );
}

function RuleRow({ rule, collections, webhooks }: Targets & { rule: CountedRule }): Markup {
  const { id, name, enabled, query, condition, tags, collection_id, webhook_id, error, item_count } = rule;
  const collection = collections.find(({ id }) => id === collection_id)?.name;
  const host = URL.parse(webhooks.find(({ id }) => id === webhook_id)?.url ?? "")?.host;
  const actions: [IconName, string | false | null][] = [
    ...tags.map((tag): [IconName, string] => ["tag", tag]),
    ["folder", collection_id && (collection ?? t("A deleted collection"))],
    ["star", rule.favorite && t("Make it a favourite")],
    ["archive", rule.archive && t("Archive it")],
    ["webhook", webhook_id && (host ?? t("A deleted webhook"))],
  ];
  return (
    <li class="feeds-row">
      <div class="stack tight grow feeds-text">
        <div class="row">
          <a class="feeds-name" href={`/rules/${id}`}>{name}</a>
          {!enabled && <span class="chip">{t("Paused")}</span>}
        </div>
        <p class="muted small">
          {whenOf(rule)}
          {query && [" · ", <code>{query}</code>]}
          {condition && ` · “${condition}”`}
        </p>
        <div class="row">
          {actions.map(([icon, label]) =>
            label && (
              <span class="chip info">
                <Icon name={icon} />
                {label}
              </span>
            )
          )}
          <span class="muted small">{tn(item_count, "{count} item so far", "{count} items so far")}</span>
        </div>
        {error && <Notice tone="warn">{error}</Notice>}
      </div>
      <Action
        action={`/rules/${id}/switch`}
        fields={enabled ? {} : { enabled: "on" }}
        icon={enabled ? "pause" : "play"}
        label={enabled ? t("Pause {name}", { name }) : t("Resume {name}", { name })}
        look="quiet"
        iconOnly
      />
    </li>
  );
}
