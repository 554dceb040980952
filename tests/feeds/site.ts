import { jobRunner } from "../../pocket/jobs/runner.ts";
import { dueJobs } from "../../store/jobs.ts";

/** An RSS file whose items have these elements. */
export function rss(items, title = "Tea Times") {
  const element = ([name, value]) => [value].flat().map((text) => `<${name}><![CDATA[${text}]]></${name}>`).join("");
  const body = items.map((item) => `<item>${Object.entries(item).map(element).join("")}</item>`).join("");
  return `<?xml version="1.0"?><rss version="2.0"><channel><title>${title}</title>${body}</channel></rss>`;
}

/** Runs the jobs of these kinds that are due, and those that they lead to. */
export async function runJobs(pocket, ...kinds) {
  const next = () => dueJobs(pocket.db, pocket.now().getTime()).find(({ kind }) => kinds.includes(kind));
  for (let job; (job = next());) await pocket.use(jobRunner).run(job);
}

/** A clock to pass as `now`. */
export function clock() {
  let time = Date.parse("2025-03-01T12:00:00Z");
  return { now: () => new Date(time), pass: (minutes) => void (time += minutes * 60_000) };
}
