import type { AnimeMedia } from "../../model/anime.ts";
import type { Priority } from "../../model/job.ts";
import { deleteFinding, findingsIn } from "../../store/findings.ts";
import { deleteItem, getSummary, idByIdentity, setIdentity } from "../../store/items.ts";
import { listRowsOf, saveListRow } from "../../store/shelf/list_rows.ts";
import type { Pocket } from "../context.ts";
import { mergeEntry } from "./merge.ts";
import { describeAnime, identityOf } from "./save.ts";

/** Says which AniList title an entry is. If the shelf has that title too they become one, whose id is returned. */
export function identifyEntry(pocket: Pocket, id: string, media: AnimeMedia, priority?: Priority): string {
  return pocket.db.transaction(() => {
    const twin = idByIdentity(pocket, identityOf(media));
    if (twin && twin !== id) {
      // What the person threw away is left to lie.
      if (getSummary(pocket, id).trashed_at) return id;
      mergeEntry(pocket, id, twin);
      deleteItem(pocket, id);
      return twin;
    }
    setIdentity(pocket, id, identityOf(media));
    describeAnime(pocket, id, media, priority);
    for (const kept of listRowsOf(pocket, id)) saveListRow(pocket, { ...kept, waiting: false });
    for (const finding of findingsIn(pocket, id)) if (finding.kind === "anime") deleteFinding(pocket, finding.id);
    return id;
  });
}
