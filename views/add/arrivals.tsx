import { type Arrival, type Finding, findingName } from "../../model/stored_finding.ts";
import { KINDS } from "../items/kinds.ts";
import { StateChip, TagChips, Thumbnail } from "../items/parts.tsx";
import { reasonText } from "../items/related.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

const LOADER_AND_OUTCOME = /^[^.]*\. /;

function FindingChip({ finding }: { finding: Finding }): Markup {
  const name = findingName(finding)?.replace(/^https?:\/\//, "") ?? t("Recipe");
  if (finding.state === "accepted" && finding.target_id) {
    return (
      <a class="chip good" href={`/items/${finding.target_id}`}>
        <Icon name={KINDS[finding.kind === "url" ? "link" : finding.kind].icon} />
        <span class="clip">{name}</span>
      </a>
    );
  }
  const waiting = finding.state === "waiting";
  return (
    <a class={waiting ? "chip" : "chip warn"} href={`/review/${finding.id}`}>
      <Icon name={waiting ? "clock" : "scan-eye"} />
      <span class="clip">{waiting ? t("Waiting for AniList: {name}", { name }) : t("Check: {name}", { name })}</span>
    </a>
  );
}

/** A link's failure has a line for each loader that was tried. The first says why, and the rest are folded away. */
function Reason({ text }: { text: string }): Markup {
  const [, first, ...rest] = text.split("\n");
  if (!first) return <p class="small muted">{t(text)}</p>;
  return (
    <details class="small muted">
      <summary>{first.replace(LOADER_AND_OUTCOME, "")}</summary>
      {[first, ...rest].map((line) => <p>{line}</p>)}
    </details>
  );
}

/** One new item and what has come of it so far. The page asks again for those marked `data-busy`. */
export function ArrivalRow({ arrival, known }: { arrival: Arrival; known?: boolean }): Markup {
  const { item, busy, findings, related, duplicates } = arrival;
  const empty = !busy && item.state === "ready" && item.kind === "image" && findings.length === 0;
  return (
    <li
      class="arrival"
      data-id={item.id}
      data-busy={busy ? "" : undefined}
      data-failed={item.state === "failed" ? "" : undefined}
    >
      <Thumbnail item={item} />
      <div class="stack tight grow">
        <a class="arrival-title clip" href={`/items/${item.id}`}>{item.title}</a>
        <div class="row">
          <StateChip item={item} />
          {known && <span class="chip">{t("Already in your pocket")}</span>}
          {findings.map((finding) => <FindingChip finding={finding} />)}
          {empty && <span class="muted small">{t("Saved and searchable. No link, anime or recipe in it.")}</span>}
          <TagChips names={item.tags} most={4} />
        </div>
        {item.error && <Reason text={item.error} />}
        {duplicates.slice(0, 1).map(({ id, title }) => (
          <p class="small clip">
            <span class="chip warn">{t("Looks the same as")}</span> <a href={`/items/${id}`}>{title}</a>
          </p>
        ))}
        {related.map(({ id, title, reasons }) => (
          <p class="small muted clip">
            <a href={`/items/${id}`}>{title}</a> · {reasonText(reasons[0])}
          </p>
        ))}
      </div>
      {item.error && (
        <Action action={`/add/${item.id}/retry`} label={t("Retry")} icon="rotate-cw" look="small" target="closest li" />
      )}
    </li>
  );
}

export function RefusedRow({ name, reason }: { name: string; reason: string }): Markup {
  return (
    <li class="arrival" data-failed>
      <span class="thumbnail" data-kind="pdf">
        <Icon name="circle-exclamation-point" />
      </span>
      <div class="stack tight grow">
        <strong class="clip">{name}</strong>
        <p class="small">
          <span class="chip bad">{t("Not saved")}</span> {t(reason)}
        </p>
      </div>
    </li>
  );
}
