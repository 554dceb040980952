import { Hono } from "hono";
import { z } from "zod";
import { STATUSES, WATCH_FIELDS, WatchSchema } from "../../../model/shelf.ts";
import { identifyEntry } from "../../../pocket/anime/identify.ts";
import { groupSeries } from "../../../pocket/anime/series.ts";
import { countShelf, shelfLook } from "../../../pocket/anime/shelf.ts";
import { changeWatch, getEntry, getMedia } from "../../../pocket/anime/watch.ts";
import { listShelf } from "../../../store/anime.ts";
import { getItem } from "../../../store/items.ts";
import { listRowsOf } from "../../../store/shelf/list_rows.ts";
import { WatchForm } from "../../../views/anime/card.tsx";
import { Entry, ListOrigins } from "../../../views/anime/entry.tsx";
import { StatusCounts } from "../../../views/anime/filters.tsx";
import { ItemFrame } from "../../../views/item/frame.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { many, readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { itemParts } from "../item/parts.tsx";

const WatchFields = z.object({
  status: z.enum(STATUSES),
  progress: z.coerce.number().pipe(WatchSchema.shape.progress),
  score: z.coerce.number().min(0).max(10).transform((score) => score || null),
  step: z.literal("1"),
}).partial().extend({
  /** The status, progress and score that the form was drawn with. */
  shown: many(z.string()),
});
const Choice = z.object({ anilist_id: z.coerce.number().int().positive() });

export const entry = new Hono<AppEnv>();

entry.get("/:id", (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  const [shown, item] = [getEntry(pocket, id), getItem(pocket, id)];
  const series = groupSeries(listShelf(pocket)).find((seasons) => seasons.some((season) => season.id === id)) ?? [];
  return page(
    c,
    { title: item.title },
    <ItemFrame parts={itemParts(pocket, item)} aside={<ListOrigins rows={listRowsOf(pocket, id)} />} wide>
      <Entry
        entry={shown}
        description={item.content}
        seasons={series.filter((season) => season.id !== id)}
        titles={shelfLook(pocket).titles}
      />
    </ItemFrame>,
  );
});

entry.post("/:id/watch", async (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  const { step, shown, ...sent } = await readForm(c, WatchFields);
  const before = getEntry(pocket, id);
  // The form sends every field, and one that the person left alone may be out of date.
  const edits = WATCH_FIELDS.filter((field, at) => `${sent[field]}` !== shown[at]).map((field) => [field, sent[field]]);
  const after = changeWatch(pocket, id, step ? { progress: before.progress + 1 } : Object.fromEntries(edits));
  const counts = after.status !== before.status && <StatusCounts counts={countShelf(listShelf(pocket))} />;
  return done(c, { part: [<WatchForm entry={after} />, counts] });
});

entry.post("/:id/match", async (c) => {
  const { pocket } = c.var;
  const media = await getMedia(pocket, (await readForm(c, Choice)).anilist_id);
  const id = identifyEntry(pocket, getEntry(pocket, c.req.param("id")).id, media);
  return done(c, { to: `/anime/${id}`, news: { text: t("Matched, with your status and score kept") } });
});
