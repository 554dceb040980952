import type { ItemSummary } from "../../model/item.ts";
import type { Finding, FindingState } from "../../model/stored_finding.ts";
import { KINDS } from "../items/kinds.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { Section } from "./frame.tsx";

const STATES: Record<FindingState, { tone: string; label: string }> = {
  accepted: { tone: "good", label: message("In your pocket") },
  review: { tone: "warn", label: message("Not sure") },
  waiting: { tone: "info", label: message("Waiting for AniList") },
  rejected: { tone: "", label: message("Rejected") },
};

export interface FindingsProps {
  item: ItemSummary;
  findings: Finding[];
  /** The items that the findings became. */
  targets: ItemSummary[];
}

export function countWaiting(findings: Finding[]): number {
  return findings.filter(({ state }) => state === "waiting").length;
}

export function Findings({ item, findings, targets }: FindingsProps): Markup {
  const image = item.kind === "image";
  const waiting = countWaiting(findings);
  return (
    <Section title={t("Found in it")}>
      {waiting > 0 && (
        <div
          hidden
          hx-get={`/items/${item.id}/findings?waiting=${waiting}`}
          hx-trigger="every 2s"
          hx-target="closest section"
          hx-swap="outerHTML"
        >
        </div>
      )}
      {findings.length === 0 && <p class="muted">{t("Tasca saw no link, anime or recipe here.")}</p>}
      {findings.length > 0 && (
        <ul class="rows item-findings">
          {findings.map((finding) => (
            <Entry
              finding={finding}
              target={targets.find(({ id }) => id === finding.target_id)}
            />
          ))}
        </ul>
      )}
      {image && !item.trashed_at && (
        <a class="button" href={`/review/image/${item.id}`}>
          <Icon name="scan-text" />
          {t("Pick something from the image")}
        </a>
      )}
    </Section>
  );
}

function Entry({ finding, target }: { finding: Finding; target?: ItemSummary }): Markup {
  const { id, kind, state, data } = finding;
  const { tone, label } = target?.trashed_at ? { tone: "", label: message("In the trash") } : STATES[state];
  return (
    <li>
      <Icon name={KINDS[kind === "url" ? "link" : kind].icon} />
      <div class="grow">
        {target
          ? <a href={`/items/${target.id}`}>{target.title || nameOf(finding)}</a>
          : <strong>{nameOf(finding)}</strong>}
        {state === "review" && <p class="muted small">{t(data.reason ?? "")}</p>}
        <p class="row spread">
          <span class={`chip ${tone}`}>{t(label)}</span>
          <a class={`button small ${state === "review" ? "primary" : "quiet"}`} href={`/review/${id}`}>
            {state === "review" ? t("Check it") : t("Change")}
          </a>
        </p>
      </div>
    </li>
  );
}

function nameOf({ kind, data }: Finding): string {
  if (kind === "url") return data.resolved_url ?? data.raw_text;
  return kind === "anime" ? data.canonical_title ?? data.raw_title : data.title ?? t("Recipe");
}
