import { TITLE_REASONS } from "../../../model/anime.ts";
import { TascaError } from "../../../model/errors.ts";
import { findListRow, waitingListRows } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import type { Later } from "../../jobs/background.ts";
import { inSlices } from "../../slices.ts";
import { LookUp } from "./look_up.ts";
import { settleRow } from "./settle.ts";

/** A turn's worth, so that covers appear as a long list is worked through. */
const ROWS_PER_TURN = 200;

/** Matches the rows that were imported while AniList could not be asked. */
export async function run(pocket: Pocket): Promise<Later | void> {
  const waiting = waitingListRows(pocket);
  if (waiting.length > 0 && pocket.offline) throw new TascaError("offline", TITLE_REASONS.waiting);
  const turn = waiting.slice(0, ROWS_PER_TURN);
  const lookUp = new LookUp(pocket, turn.map(({ row }) => row));
  await lookUp.wait();
  await inSlices(pocket, turn, ({ source, key, row }) => {
    // Read again, because a merge or the person may have moved it on while AniList was being asked.
    const [kept, match] = [findListRow(pocket, source, key), lookUp.matches.get(row)!];
    if (kept?.waiting && match.state !== "waiting") settleRow(pocket, kept, match);
  });
  const held = [...lookUp.matches.values()].findLast(({ state }) => state === "waiting");
  if (held) throw new TascaError("unavailable", TITLE_REASONS.waiting, held);
  if (waiting.length > turn.length) return { afterMs: 0 };
}
