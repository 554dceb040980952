import type { Skipped } from "../../model/import_report.ts";
import type { ImportRun } from "../../model/transfer.ts";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { formatNumber, t, tn } from "../language.ts";

const SKIPS_SHOWN = 100;

export function stateLabel({ state, report }: ImportRun): string {
  if (state === "done") return tn(report.imported, "{count} new item", "{count} new items");
  return state === "running" ? t("Importing…") : state === "cancelled" ? t("Stopped") : t("Not imported");
}

export function RunPage({ run }: { run: ImportRun }): Markup {
  return (
    <>
      <PageHead title={t("Import")} lead={run.name} />
      <RunStatus run={run} />
    </>
  );
}

/** While the import runs, this fetches itself again. */
export function RunStatus({ run }: { run: ImportRun }): Markup {
  const { id, state, error, report: { imported, duplicates, skipped, warnings = [] } } = run;
  const running = state === "running";
  const refresh = running && { "hx-get": `/import/${id}`, "hx-trigger": "load delay:1s", "hx-swap": "outerHTML" };
  const counts = [[imported, t("New")], [duplicates, t("Already there")], [skipped.length, t("Skipped")]] as const;
  return (
    <div id="import-run" class="stack" {...refresh}>
      {running && <Progress run={run} />}
      {error && <Notice tone="bad">{error}</Notice>}
      {state === "cancelled" && (
        <Notice>{t("Stopped. What was saved stays. Import the file again to get the rest.")}</Notice>
      )}
      {state === "done" && <Notice tone="good">{t("All done. Pages are loaded in the background.")}</Notice>}
      {(!error || imported > 0) && (
        <dl class="transfer-counts">
          {counts.map(([count, label]) => (
            <div class="panel">
              <dt class="muted small">{label}</dt>
              <dd>{formatNumber(count)}</dd>
            </div>
          ))}
        </dl>
      )}
      {!running && (
        <>
          {warnings.map((warning) => <Notice tone="warn">{warning}</Notice>)}
          <div class="row">
            {!error && <a class="button primary" href="/collection">{t("See your items")}</a>}
            <a class="button" href="/import">{t("Import another file")}</a>
          </div>
          {skipped.length > 0 && <Skips id={id} skipped={skipped} />}
        </>
      )}
    </div>
  );
}

function Progress({ run: { id, done, total } }: { run: ImportRun }): Markup {
  return (
    <div class="row">
      <progress class="grow" aria-label={t("Progress")} {...total > 0 && { value: done, max: total }}></progress>
      <span class="muted">{total > 0 ? t("{done} of {total} done", { done, total }) : t("Reading the file…")}</span>
      <noscript>
        <a href={`/import/${id}`}>{t("Check again")}</a>
      </noscript>
      <form method="post" action={`/import/${id}/cancel`}>
        {/* The id lets htmx keep the focus here from one refresh to the next. */}
        <button id="stop-import" type="submit" class="button small">{t("Cancel")}</button>
      </form>
    </div>
  );
}

function Skips({ id, skipped }: { id: string; skipped: Skipped[] }): Markup {
  return (
    <section class="stack tight">
      <div class="row">
        <h2 class="grow">{t("Skipped")}</h2>
        <a class="button small quiet" href={`/import/${id}/skipped.csv`}>{t("Download the whole list")}</a>
      </div>
      <ul class="rows transfer-skips">
        {skipped.slice(0, SKIPS_SHOWN).map(({ entry, reason }) => (
          <li>
            <p class="clip">{entry}</p>
            <p class="muted small">{reason}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
