import { z } from "zod";
import { statusOf } from "../../formats/anime/values.ts";
import type { AnimeMedia } from "../../model/anime.ts";
import type { Reason, Recommendations } from "../../model/recommendation.ts";
import { type ShelfEntry, ShelfQuerySchema, WatchSchema } from "../../model/shelf.ts";
import { identifyEntry } from "../../pocket/anime/identify.ts";
import { importList, readUserList } from "../../pocket/anime/import.ts";
import { countShelf, selectEntries } from "../../pocket/anime/shelf.ts";
import { addTitle, changeWatch, getEntry, getMedia, NewTitleSchema } from "../../pocket/anime/watch.ts";
import { byModel } from "../../pocket/recommend/by_model.ts";
import { forYou } from "../../pocket/recommend/for_you.ts";
import { plannedByTaste } from "../../pocket/recommend/planned.ts";
import { similarTo, subjectOf } from "../../pocket/recommend/similar.ts";
import { searchTitles } from "../../pocket/titles/match.ts";
import { listShelf } from "../../store/anime.ts";
import { setUnwanted } from "../../store/shelf/recommendations.ts";
import { reasonText } from "../../views/recommendations/reasons.ts";
import { checked } from "../input.ts";
import { described, Entry, Recommended, Title, titleOf } from "./anime_shapes.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";

/** A status may also be written as the pages write it, such as `Plan to Watch`. */
const status = z.preprocess((word) => typeof word === "string" && statusOf(word) || word, WatchSchema.shape.status)
  .optional();
const AniListId = z.coerce.number().int().positive();
const Tally = z.array(z.tuple([z.union([z.string(), z.number()]), z.number()]));

export const anime = new ApiArea("Anime");

anime.add(
  {
    route: "GET /anime",
    summary: "List the shelf",
    query: Paging.extend({ ...ShelfQuerySchema.shape, status }),
    reply: listOf(Entry),
  },
  ({ pocket, query }) => {
    const { items, next_cursor } = pageOf(selectEntries(listShelf(pocket), query, "english"), query);
    return { items: described(pocket, items), next_cursor };
  },
);

anime.add(
  {
    route: "POST /anime",
    summary: "Add a title by its AniList id, or under a name of your own",
    body: NewTitleSchema,
    reply: Entry,
    status: 201,
  },
  async ({ pocket, body }) => described(pocket, [await addTitle(pocket, body)])[0],
);

anime.add(
  {
    route: "GET /anime/search",
    summary: "Search AniList for a title to add",
    query: Paging.extend({ q: z.string() }),
    reply: listOf(Title),
  },
  async ({ pocket, query }) => pageOf((await searchTitles(pocket, query.q)).map((media) => titleOf(media)), query),
);

anime.add({
  route: "GET /anime/stats",
  summary: "Count the shelf. Each list holds pairs of a value and its count",
  reply: z.object({
    total: z.number(),
    episodes: z.number(),
    mean_score: z.number().nullable(),
    statuses: Tally,
    scores: Tally,
    genres: Tally,
    formats: Tally,
    years: Tally,
    studios: Tally,
  }),
}, ({ pocket }) => countShelf(listShelf(pocket)));

anime.add(
  {
    route: "POST /anime/import",
    summary: "Import an AniList member's public list",
    body: z.object({ user: z.string(), dry_run: z.boolean().optional(), overwrite: z.boolean().optional() }),
    reply: z.object({
      source: z.string(),
      imported: z.number(),
      duplicates: z.number(),
      updated: z.number(),
      skipped: z.array(z.object({ entry: z.string(), reason: z.string() })),
    }),
  },
  async ({ pocket, body }) =>
    importList(pocket, await readUserList(pocket, body.user), { dryRun: body.dry_run, overwrite: body.overwrite }),
);

anime.add(
  { route: "GET /anime/:id", summary: "Get one entry", reply: Entry },
  ({ pocket, params }) => described(pocket, [getEntry(pocket, params.id)])[0],
);

anime.add({
  route: "PATCH /anime/:id",
  summary: "Change an entry's status, progress or score, or say which title it is",
  body: z.strictObject({
    ...WatchSchema.partial().shape,
    status,
    anilist_id: AniListId.optional().describe(
      "If the shelf has that title too, the two merge, and the reply is that entry.",
    ),
  }),
  reply: Entry,
}, async ({ pocket, params, body: { anilist_id, ...watch } }) => {
  const media = anilist_id && await getMedia(pocket, anilist_id);
  return pocket.db.transaction(() => {
    const { id } = getEntry(pocket, params.id);
    return described(pocket, [changeWatch(pocket, media ? identifyEntry(pocket, id, media) : id, watch)])[0];
  });
});

const Asked = Paging.extend({
  kind: z.enum(["for_you", "similar", "model", "planned"]).optional()
    .describe("The default is `similar` with `to`, `model` with `mood`, and otherwise `for_you`."),
  to: z.string().optional().describe("The entry to find similar titles for. The default is the latest saved."),
  mood: z.string().max(200).optional(),
  refresh: z.stringbool().optional(),
});

anime.add({
  route: "GET /recommendations",
  summary: "Recommend anime. While a service is missing, the person's Plan to Watch follows what is cached",
  query: Asked,
  reply: listOf(Recommended).extend({
    missing: z.object({ service: z.enum(["anilist", "ollama"]), message: z.string() }).nullable(),
  }),
}, async ({ pocket, query }) => {
  const { to, mood, refresh, kind = to ? "similar" : mood ? "model" : "for_you" } = query;
  const { items, missing }: Omit<Recommendations, "pending"> = await {
    for_you: () => forYou(pocket, { refresh }),
    similar: () => similarTo(pocket, subjectOf(pocket, to), { refresh }),
    model: () => byModel(pocket, mood, { refresh }),
    planned: () => ({ items: [], missing: null }),
  }[kind]();
  const planned = kind === "planned" || (missing && kind !== "similar") ? plannedByTaste(pocket) : [];
  const shown = (media: AnimeMedia | null, reason: Reason, entry?: ShelfEntry): z.output<typeof Recommended> => (
    { ...titleOf(media, entry), reason: reasonText(reason, "english"), item_id: entry?.id ?? null }
  );
  const all = [
    ...items.map(({ media, reason, owned }) => shown(media, reason, owned)),
    ...planned.map(({ entry, reason }) => shown(entry.media, reason, entry)),
  ];
  return { ...pageOf(all, query), missing };
});

anime.add(
  { route: "PUT /recommendations/unwanted/:anilist_id", summary: "Never recommend a title" },
  ({ pocket, params }) => setUnwanted(pocket, checked(AniListId, params.anilist_id), true),
);

anime.add(
  { route: "DELETE /recommendations/unwanted/:anilist_id", summary: "Let a title be recommended again" },
  ({ pocket, params }) => setUnwanted(pocket, checked(AniListId, params.anilist_id), false),
);
