import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { TitleMatch } from "../../model/anime.ts";
import { openContext } from "../../pocket/context.ts";
import { matchTitles } from "../../pocket/titles/match.ts";
import { startAniList } from "../anilist_stand_in.ts";
import type { BenchOptions, Figure } from "../figure.ts";

const ENTRY = /<series_animedb_id>(\d+)<\/series_animedb_id>\s*<series_title><!\[CDATA\[(.*?)\]\]>/g;

interface Entry {
  malId: number;
  title: string;
}

interface Catalogued {
  idMal: number | null;
  title: { english: string | null };
}

interface Trial {
  right: number;
  accepted: number;
  wrong: number;
  requests: number;
  total: number;
}

/** Matches the titles of a real MyAnimeList export by name alone, as a Notion import has to. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const lines = gunzipSync(await Deno.readFile(join(corpus, "anime/catalogue.jsonl.gz"))).toString().trim().split("\n");
  const english = new Map(lines.map((line): Catalogued => JSON.parse(line)).map((m) => [m.idMal, m.title.english]));
  const xml = await Deno.readTextFile(join(corpus, "anime/myanimelist-export.xml"));
  const entries = [...xml.matchAll(ENTRY)].map(([, id, title]) => ({ malId: Number(id), title }));
  const inEnglish = entries.flatMap(({ malId }) => english.get(malId) ? [{ malId, title: english.get(malId)! }] : []);
  await using aniList = await startAniList(corpus);

  const trial = async (asked: Entry[], offline = false): Promise<Trial> => {
    const before = await aniList.requests();
    const matches = await matchInEmptyPocket(asked, aniList.url, offline);
    const results = asked.map(({ malId }, at) => ({
      known: english.has(malId),
      right: matches[at].candidates[0]?.mal_id === malId,
      accepted: matches[at].state === "accepted",
    }));
    return {
      right: results.filter(({ right }) => right).length,
      accepted: results.filter(({ right, accepted }) => right && accepted).length,
      wrong: results.filter(({ right, accepted }) => !right && accepted).length,
      requests: await aniList.requests() - before,
      total: results.filter(({ known }) => known).length,
    };
  };

  const exported = await trial(entries);
  const misspelt = await trial(sampleOf(entries).map((entry) => ({ ...entry, title: withSlip(entry.title) })));
  const translated = await trial(sampleOf(inEnglish));
  const offline = await trial(inEnglish, true);
  return [
    { ...share("Export: first result right", exported, "right"), atLeast: 0.97 },
    { ...share("Export: accepted and right", exported, "accepted"), atLeast: 0.97 },
    { ...share("Export: accepted and wrong", exported, "wrong"), atMost: 0.005 },
    { measure: "Export: requests", value: exported.requests, atMost: 100 },
    share("One wrong letter: accepted and right", misspelt, "accepted"),
    share("One wrong letter: accepted and wrong", misspelt, "wrong"),
    share("English names: accepted and right", translated, "accepted"),
    share("English names: accepted and wrong", translated, "wrong"),
    share("English names, offline: accepted and right", offline, "accepted"),
    share("English names, offline: accepted and wrong", offline, "wrong"),
  ];
}

async function matchInEmptyPocket(entries: Entry[], url: string, offline: boolean): Promise<TitleMatch[]> {
  const data = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  const context = await openContext({ data, offline, config: { anilist: { base_url: url } } });
  try {
    return await matchTitles(context, entries.map(({ title }) => ({ title })));
  } finally {
    await context.close();
    await Deno.remove(data, { recursive: true });
  }
}

/** Every eighth title: the stand-in reads its whole catalogue for each search, and a slip costs several. */
function sampleOf(entries: Entry[]): Entry[] {
  return entries.filter((_, at) => at % 8 === 0);
}

/** Changes the second letter of the longest word. */
function withSlip(title: string): string {
  const [word] = (title.match(/[a-z]{3,}/gi) ?? []).toSorted((a, b) => b.length - a.length);
  return word ? title.replace(word, word[0] + (word[1] === "c" ? "e" : "c") + word.slice(2)) : title;
}

function share(measure: string, trial: Trial, count: "right" | "accepted" | "wrong"): Figure {
  return { measure, value: trial[count] / trial.total, unit: "%", detail: `${trial[count]} of ${trial.total}` };
}
