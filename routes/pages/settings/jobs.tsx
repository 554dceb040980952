import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { retryJobs } from "../../../pocket/settings/retry.ts";
import { countJobsIn, failedJobIds, failedJobs, putOffJobIds, waitingJobs } from "../../../store/jobs.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { t, tn } from "../../../views/language.ts";
import { Jobs } from "../../../views/settings/jobs.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { checked, readForm, readQuery } from "../../input.ts";
import { done, fragment, isPartial } from "../../render.tsx";
import { settingsPage } from "./frame.tsx";

const FAILURES_A_PAGE = 30;
const JobId = z.coerce.number().int().positive();
const Place = z.object({ before: JobId.optional() });

function jobsOf(pocket: Pocket, before?: number): Markup {
  const failures = failedJobs(pocket, FAILURES_A_PAGE + 1, before);
  return (
    <Jobs
      running={countJobsIn(pocket, "running")}
      failed={countJobsIn(pocket, "failed")}
      waiting={waitingJobs(pocket)}
      failures={failures.slice(0, FAILURES_A_PAGE)}
      before={before}
      hasOlder={failures.length > FAILURES_A_PAGE}
    />
  );
}

function retried(c: Exchange, count: number, before?: number): Response | Promise<Response> {
  const text = tn(count, "{count} job is being tried again.", "{count} jobs are being tried again.");
  return done(c, { part: jobsOf(c.var.pocket, before), news: { text }, to: "/settings/jobs" });
}

export const jobs = new Hono<AppEnv>();

jobs.get("/settings/jobs", (c) => {
  const view = jobsOf(c.var.pocket, readQuery(c, Place).before);
  return isPartial(c) ? fragment(c, view) : settingsPage(c, t("Jobs"), view);
});

// With a kind, the jobs of that kind that were put off. With none, all that failed.
jobs.post("/settings/jobs/retry", async (c) => {
  const [{ pocket }, { kind }] = [c.var, await readForm(c, z.object({ kind: z.string().optional() }))];
  return retried(c, await retryJobs(pocket, kind ? putOffJobIds(pocket, kind) : failedJobIds(pocket)));
});

jobs.post("/settings/jobs/:id/retry", async (c) => {
  const { before } = await readForm(c, Place);
  const count = await retryJobs(c.var.pocket, [checked(JobId, c.req.param("id"))]);
  if (count === 0) throw new TascaError("not_found", t("This job is done or already running."));
  return retried(c, count, before);
});
