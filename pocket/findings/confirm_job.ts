import { TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import type { Finding } from "../../model/stored_finding.ts";
import { deleteFinding, findingsIn, saveFinding } from "../../store/findings.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { retitle } from "../images/retitle.ts";
import { rereadIfUnsure } from "../images/smart.ts";
import { confirmSightings } from "../titles/confirm.ts";
import { newFinding } from "./record.ts";
import { giveTarget } from "./target.ts";

type TitleFinding = Extract<Finding, { kind: "anime" }>;
type Confirmed = Awaited<ReturnType<typeof confirmSightings>>[number];

/** Checks an item's waiting titles against AniList. It fails, to be tried again, while any is left waiting. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const id = job.item_id!;
  const asked = titlesIn(pocket, id).filter(isWaiting);
  const results = await confirmSightings(pocket, {
    titles: asked.filter(({ guess }) => !guess).map(({ data }) => data),
    guesses: asked.filter(({ guess }) => guess).map(({ data }) => data),
  });
  pocket.db.transaction(() => {
    settle(pocket, id, asked, results, job.payload);
    retitle(pocket, id);
    if (results.some(({ match }) => match.state === "review")) rereadIfUnsure(pocket, id, job.payload);
  });
  const held = results.find(({ match }) => match.state === "waiting")?.match;
  if (!held) return;
  throw new TascaError(
    pocket.offline ? "offline" : "unavailable",
    held.reason ?? "AniList could not be reached.",
    held,
  );
}

function settle(
  pocket: Pocket,
  itemId: string,
  asked: TitleFinding[],
  results: Confirmed[],
  options: ReadOptions,
): void {
  // Read again, because a person may have decided some of them while AniList was being asked.
  const [open, decided] = partition(
    titlesIn(pocket, itemId),
    (now) => isWaiting(now) && asked.some(({ id }) => id === now.id),
  );
  for (const { finding: data, match, guess } of results) {
    const fresh = newFinding(pocket, itemId, { kind: "anime", data });
    const repeats = (other: TitleFinding): boolean =>
      other.key === fresh.key || (data.anilist_id !== null && other.data.anilist_id === data.anilist_id);
    const place = open.findIndex(({ key }) => key === fresh.key);
    if (place < 0 || decided.some(repeats)) continue;
    const others = match.candidates.filter((candidate) => candidate.anilist_id !== match.media?.anilist_id);
    const finding: Finding = {
      ...open.splice(place, 1)[0],
      data,
      state: match.state,
      candidates: match.media ? [match.media, ...others] : others,
      guess: guess && match.state !== "accepted",
    };
    saveFinding(pocket, match.state === "accepted" ? giveTarget(pocket, finding, options) : finding);
  }
  // What is left was a guess that AniList does not know, or another name for a title that is already recorded.
  for (const { id } of open) deleteFinding(pocket, id);
}

function titlesIn(pocket: Pocket, itemId: string): TitleFinding[] {
  return findingsIn(pocket, itemId).filter((finding) => finding.kind === "anime");
}

function isWaiting({ state }: Finding): boolean {
  return state === "waiting";
}

function partition<Entry>(entries: Entry[], test: (entry: Entry) => boolean): [Entry[], Entry[]] {
  return [entries.filter(test), entries.filter((entry) => !test(entry))];
}
