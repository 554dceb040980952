import type { DigestResult } from "../../model/digest.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { MODES } from "../../model/finding.ts";
import type { Job } from "../../model/job.ts";
import { ENGINES } from "../../model/reading.ts";
import { getItem } from "../../store/items.ts";
import { jobsFlowingFrom, listJobs, retryJob } from "../../store/jobs.ts";
import { findReading } from "../../store/readings.ts";
import type { ReadOptions } from "../capture/options.ts";
import { reprocessItem } from "../capture/reprocess.ts";
import type { Pocket } from "../context.ts";
import { extractionOf } from "../findings/extraction.ts";
import { applyReading } from "../images/apply_reading.ts";
import { rereadIfUnsure } from "../images/smart.ts";
import type { Saved } from "../items/create.ts";
import { finishJobs } from "../jobs/finish.ts";
import { captureSource } from "./capture_source.ts";
import type { Source } from "./inputs.ts";

/** Enough that a slow site or AniList's pace leaves the image workers with something to do. */
const INPUTS_IN_FLIGHT = 64;

export interface DigestOptions extends ReadOptions {
  /** False reads again what the pocket already has. */
  resume?: boolean;
  /** Stops taking new inputs. What was taken is resumed by the next run. */
  signal?: AbortSignal;
}

/** Saves and reads each source, yielding its result when it is done, so not in the order given. */
export async function* digestSources(
  pocket: Pocket,
  sources: Source[],
  options: DigestOptions = {},
): AsyncIterable<DigestResult> {
  const { resume = true, signal, ...read } = options;
  checkChoice("mode", read.mode, MODES);
  checkChoice("engine", read.engine, ENGINES);
  const inFlight = new Set<Promise<void>>();
  const done: DigestResult[] = [];
  const begun = new Set<string>();

  for (const source of sources) {
    if (signal?.aborted) return;
    try {
      // One at a time, so that only one original is in memory.
      const saved = await captureSource(pocket, source, read);
      const isNew = !begun.has(saved.id) && takeUp(pocket, saved, read, resume);
      begun.add(saved.id);
      const wanted = (job: Job): boolean => read.follow !== false || job.kind !== "load" || job.item_id === saved.id;
      const work: Promise<void> = finishJobs(pocket, saved.id, wanted)
        .then(() => resultOf(pocket, source.input, saved.id, isNew))
        .catch((error) => failure(source.input, error))
        .then((result) => void (done.push(result), inFlight.delete(work)));
      inFlight.add(work);
    } catch (error) {
      done.push(failure(source.input, error));
    }
    if (inFlight.size >= INPUTS_IN_FLIGHT) await Promise.race(inFlight);
    yield* done.splice(0);
  }
  while (inFlight.size > 0 || done.length > 0) {
    if (done.length === 0) await Promise.race(inFlight);
    yield* done.splice(0);
  }
}

/** Asks AniList again about titles that earlier runs left waiting, stopping as soon as it proves still out of reach. */
export async function retryWaitingTitles(pocket: Pocket): Promise<void> {
  if (pocket.offline) return;
  const isTitleJob = (job: Job): boolean => job.kind === "confirm" || job.kind === "complete_anime";
  const waiting = ["confirm", "complete_anime"].flatMap((kind) =>
    listJobs(pocket, { state: "queued", kind, limit: 200 })
  );
  for (const { item_id } of waiting) {
    await finishJobs(pocket, item_id!, isTitleJob);
    if (jobsFlowingFrom(pocket, item_id!).some(isTitleJob)) return;
  }
}

/** Sets off whatever an item still needs. Returns whether it is read in this run, as opposed to already known. */
function takeUp(pocket: Pocket, { id, created }: Saved, options: ReadOptions, resume: boolean): boolean {
  if (created) return true;
  const { state, metadata } = getItem(pocket, id);
  const reading = findReading(pocket, id);
  const otherEngine = reading && options.engine && options.engine !== reading.engine;
  const otherMode = (options.mode ?? "auto") !== (metadata.mode ?? "auto");
  const jobs = jobsFlowingFrom(pocket, id);
  const underWay = jobs.some((job) => job.item_id === id && job.state === "running");
  if (!resume || otherEngine || (otherMode && !reading) || (state !== "ready" && !underWay)) {
    reprocessItem(pocket, id, options);
    return true;
  }
  for (const job of jobs) if (job.state === "queued") retryJob(pocket, job.id);
  if (reading && otherMode) applyReading(pocket, id, reading, options);
  else if (options.smart) rereadIfUnsure(pocket, id, options);
  return state !== "ready";
}

/** The result for an item, from what the pocket holds now. */
export function resultOf(pocket: Pocket, input: string, id: string, isNew: boolean): DigestResult {
  const { kind, state, error, title, text } = getItem(pocket, id);
  const extraction = extractionOf(pocket, id);
  // Work that waits only because Tasca is offline has not failed.
  const waitsToGoOnline = (): boolean =>
    jobsFlowingFrom(pocket, id).some((job) => job.item_id === id && job.error_code === "offline");
  const failed = state === "failed" || (error !== null && isNew && !waitsToGoOnline());
  return {
    input,
    id,
    status: failed ? "failed" : isNew ? "saved" : "duplicate",
    error: failed ? error : null,
    ...state === "waiting" && !failed && { waiting: true },
    ...extraction,
    content_type: kind === "link" && extraction.content_type === "unknown" ? "url" : extraction.content_type,
    title,
    text,
  };
}

function failure(input: string, error: unknown): DigestResult {
  const nothing = { content_type: "unknown" as const, title: null, text: "", urls: [], anime: [], recipe: null };
  return { input, id: null, status: "failed", error: messageOf(error), ...nothing };
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new TascaError("invalid_input", `"${value}" is not a ${name}. Choose one of ${choices.join(", ")}.`);
}
