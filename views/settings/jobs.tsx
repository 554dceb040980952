import type { FailedJob, WaitingJobs } from "../../model/job_report.ts";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty } from "../kit/page_parts.tsx";
import { formatNumber, formatWhen, message, t } from "../language.ts";

const KINDS: Record<string, string> = {
  read: message("Reading an image"),
  reread: message("Reading an image again"),
  confirm: message("Confirming a title"),
  load: message("Loading a page"),
  preview: message("Fetching a picture"),
  archive: message("Archiving a page"),
  check_link: message("Checking a link"),
  enrich: message("Tagging and summarising"),
  model_summary: message("Asking a model for a summary"),
  model_tags: message("Asking a model for tags"),
  complete_anime: message("Fetching an anime's details"),
  match_anime_lists: message("Matching an anime list"),
  follow_anime_decision: message("Updating the anime shelf"),
  check_feed: message("Checking a feed"),
  backup: message("Taking a backup"),
  import: message("Importing a file"),
};

const nameOf = (kind: string): string => t(KINDS[kind] ?? kind.replaceAll("_", " "));

interface JobsProps {
  running: number;
  failed: number;
  waiting: WaitingJobs[];
  failures: FailedJob[];
  /** The failures shown are those below this id. */
  before?: number;
  hasOlder: boolean;
}

export function Jobs({ running, failed, waiting, failures, before, hasOlder }: JobsProps): Markup {
  const queued = waiting.reduce((sum, { count }) => sum + count, 0);
  const counts = [[t("Running now"), running], [t("In the queue"), queued], [t("Given up"), failed]] as const;
  const address = before ? `/settings/jobs?before=${before}` : "/settings/jobs";
  return (
    // Morphing leaves the focus where it is.
    <div id="jobs" class="stack" hx-get={address} hx-trigger="every 3s" hx-swap="outerMorph">
      <dl class="job-counts">
        {counts.map(([label, count]) => (
          <div class="panel">
            <dt class="muted small">{label}</dt>
            <dd>{formatNumber(count)}</dd>
          </div>
        ))}
      </dl>
      {running + queued + failed === 0 && (
        <Empty
          icon="circle-check"
          title={t("No work is waiting")}
          text={t("Reading, loading and tagging show here while they wait, and so does anything that fails.")}
        >
          <a class="button" href="/add">{t("Add")}</a>
        </Empty>
      )}
      {queued > 0 && (
        <section id="waiting" class="stack tight">
          <h2>{t("In the queue")}</h2>
          <ul class="rows">{waiting.map((jobs) => <WaitingRow {...jobs} />)}</ul>
        </section>
      )}
      {failed > 0 && (
        <section id="failures" class="stack tight">
          <div class="row spread">
            <h2>{t("Given up")}</h2>
            <Action action="/settings/jobs/retry" target="#jobs" icon="rotate-cw" label={t("Retry all")} />
          </div>
          {failures.length > 0 && (
            <ul class="rows">{failures.map((job) => <FailedRow job={job} before={before} />)}</ul>
          )}
          <div class="row">
            {before && <a class="button" href="/settings/jobs">{t("Newest failures")}</a>}
            {hasOlder && (
              <a class="button" href={`/settings/jobs?before=${failures.at(-1)!.id}`}>{t("Older failures")}</a>
            )}
          </div>
        </section>
      )}
    </div>
  );
}

function WaitingRow({ kind, count, put_off, next_at, reasons }: WaitingJobs): Markup {
  const why = put_off === count
    ? t("Next try: {when}", { when: formatWhen(next_at) })
    : put_off
    ? t("Waiting for their turn: {due}. Put off: {later}.", { due: count - put_off, later: put_off })
    : t("Waiting for their turn.");
  return (
    <li id={`waiting-${kind}`} class="row">
      <div class="grow">
        <strong>{nameOf(kind)}</strong> <span class="count">{formatNumber(count)}</span>
        {reasons.map(({ code, error }) => (
          <p class="small">{code === "offline" ? t("Tasca was started offline, so it asks no service.") : t(error)}</p>
        ))}
        <p class="muted small">{why}</p>
      </div>
      {put_off > 0 && (
        <Action action="/settings/jobs/retry" fields={{ kind }} target="#jobs" label={t("Try now")} look="small" />
      )}
    </li>
  );
}

function FailedRow({ job: { id, kind, item_id, title, error }, before }: { job: FailedJob; before?: number }): Markup {
  return (
    <li id={`job-${id}`} class="row">
      <div class="grow">
        {item_id && (
          <p class="clip">
            <a href={`/items/${item_id}`}>{title || t("Untitled")}</a>
          </p>
        )}
        <p class="small">{t(error ?? "")}</p>
        <p class="muted small">{nameOf(kind)}</p>
      </div>
      <Action
        action={`/settings/jobs/${id}/retry`}
        fields={before ? { before: `${before}` } : {}}
        target="#jobs"
        label={t("Retry")}
        look="small"
      />
    </li>
  );
}
