import type { Child } from "hono/jsx";
import { isConflict, type ListReport, type RowOutcome } from "../../model/anime_list.ts";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, t, tn } from "../language.ts";
import { SubHead } from "./head.tsx";
import { SOURCE_NAMES, valueText } from "./labels.ts";

/** A longer group starts folded. */
const MOST_UNFOLDED = 25;

interface PreviewProps {
  id: string;
  report: ListReport;
  /** How many rows AniList has still to be asked about. */
  unchecked: number;
}

function Group(
  { name, title, text, lines }: { name: string; title: string; text?: string; lines: Child[] },
): Markup | null {
  if (lines.length === 0) return null;
  return (
    <details class="panel anime-group" id={name} open={lines.length <= MOST_UNFOLDED}>
      <summary>
        <strong>{title}</strong> <span class="count">{formatNumber(lines.length)}</span>
      </summary>
      {text && <p class="muted small">{text}</p>}
      <ul>{lines.map((line) => <li>{line}</li>)}</ul>
    </details>
  );
}

function Row({ row: { entry, title, match, action, changes } }: { row: RowOutcome }): Markup {
  const values = changes.map(({ field, shelf, list }) =>
    action === "updated" ? `${valueText(field, shelf)} → ${valueText(field, list)}` : valueText(field, list)
  );
  return (
    <>
      <span class="grow">
        {entry}
        {title && title !== entry && (
          <span class="muted">{match === "review" ? t("perhaps {title}", { title }) : `→ ${title}`}</span>
        )}
      </span>
      <span class="muted small">{values.join(" · ")}</span>
      {action === "added"
        ? <span class="chip good">{t("New title")}</span>
        : action === "updated"
        ? <span class="chip info">{t("Will be updated")}</span>
        : <span class="chip">{t("Already there")}</span>}
    </>
  );
}

function Conflict({ row: { entry, action, conflicts } }: { row: RowOutcome }): Markup {
  const sides = conflicts.map(({ field, shelf, list }) =>
    t("{shelf} here, {list} in the list", { shelf: valueText(field, shelf), list: valueText(field, list) })
  );
  return (
    <>
      <span class="grow">{entry}</span>
      <span class="small">{action === "trashed" ? t("You moved it to the trash") : sides.join("; ")}</span>
    </>
  );
}

export function PreviewBody({ id, report, unchecked }: PreviewProps): Markup {
  const address = `/anime/import/${id}`;
  const { rows, imported, updated, duplicates, skipped, warnings } = report;
  const conflicts = rows.filter(isConflict);
  const inState = (state: RowOutcome["match"]): Child[] =>
    rows.filter(({ match }) => match === state).map((row) => <Row row={row} />);
  return (
    <div id="list-preview" class="stack">
      <form class="panel stack" method="post" action={address}>
        <p class="row">
          <span class="chip good">{t("{count} to add", { count: imported })}</span>
          <span class="chip info">{t("{count} to update", { count: updated })}</span>
          <span class="chip">{t("{count} to leave as they are", { count: duplicates - updated })}</span>
        </p>
        {unchecked > 0 && (
          <p class="muted" role="status">
            <progress max={rows.length} value={rows.length - unchecked} aria-hidden="true"></progress> {tn(
              unchecked,
              "Asking AniList about {count} more title. You can import now: matching carries on.",
              "Asking AniList about {count} more titles. You can import now: matching carries on.",
            )}
          </p>
        )}
        <div class="row">
          <button type="submit" class="button primary" name="choice" value="keep">{t("Import")}</button>
          {conflicts.length > 0 && (
            <button type="submit" class="button" name="choice" value="overwrite">
              {t("Import, and let the list win conflicts")}
            </button>
          )}
          <button type="submit" class="button quiet" name="choice" value="cancel">{t("Cancel")}</button>
        </div>
      </form>
      <Group
        name="conflicts"
        title={t("Conflicts")}
        text={t("What you have here is kept, unless you let the list win.")}
        lines={conflicts.map((row) => <Conflict row={row} />)}
      />
      <Group name="warnings" title={t("Worth a look")} lines={warnings} />
      <Group
        name="skipped"
        title={t("Rows left out")}
        lines={skipped.map(({ entry, reason }) => `${entry}: ${t(reason)}`)}
      />
      <Group
        name="doubtful"
        title={t("Not sure about these")}
        text={t("They go on the shelf under their own names, and you pick the right titles in Review.")}
        lines={inState("review")}
      />
      <Group
        name="unmatched"
        title={t("Not found on AniList")}
        text={t("They go on the shelf under their own names.")}
        lines={inState("unmatched")}
      />
      <Group
        name="waiting"
        title={t("To be matched later")}
        text={t("They go on the shelf now, and get their covers once AniList has answered.")}
        lines={inState("waiting")}
      />
      <Group name="matches" title={t("Matched titles")} lines={inState("matched")} />
      {unchecked > 0 && (
        <div hx-get={address} hx-trigger="load delay:2s" hx-target="#list-preview" hx-swap="outerHTML">
        </div>
      )}
    </div>
  );
}

export function Preview(props: PreviewProps): Markup {
  const { source, rows } = props.report;
  return (
    <>
      <SubHead
        title={t("Your list from {source}", { source: SOURCE_NAMES[source] })}
        lead={tn(rows.length, "{count} title. Nothing has changed yet.", "{count} titles. Nothing has changed yet.")}
      />
      <PreviewBody {...props} />
    </>
  );
}
