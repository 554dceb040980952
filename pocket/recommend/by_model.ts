import { createHash } from "node:crypto";
import { askLanguageModel } from "../../clients/language_models/language_model.ts";
import type { Asking, Missing, Recommendation, Recommendations } from "../../model/recommendation.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Pocket } from "../context.ts";
import { matchTitles, mediaByIds } from "../titles/match.ts";
import { missingFrom, runErrand } from "./errands.ts";
import { MOST_SUGGESTIONS, questionAbout } from "./question.ts";
import { Taste } from "./taste.ts";

const KEY = "anime_suggestions";
const MOODS_KEPT = 8;
const LONGEST_REASON = 300;

interface Suggestion {
  title: string;
  reason: string;
  /** Null for a title that AniList does not bear out. Absent until AniList has been asked. */
  anilist_id?: number | null;
}

/** A model's answer for one mood. */
interface Answer {
  mood: string;
  /** Stands for the model and the shelf that it was given. */
  fingerprint: string;
  suggestions: Suggestion[];
}

/** Asks the Ollama model for suggestions. Only those that AniList bears out are given. */
export async function byModel(
  pocket: Pocket,
  typedMood = "",
  { refresh, patienceMs }: Asking = {},
): Promise<Recommendations> {
  const model = pocket.config.ollama.recs_model;
  if (!model) {
    const message = "No model is chosen. Set ollama.recs_model to one that Ollama has.";
    return { items: [], pending: false, missing: { service: "ollama", message } };
  }
  const mood = typedMood.trim().toLowerCase();
  const state = await runErrand(pocket, `model ${mood}`, () => suggest(pocket, model, mood, refresh), patienceMs);
  const taste = new Taste(pocket);
  const reasons = new Map(
    answerFor(pocket, mood)?.suggestions.flatMap(({ anilist_id, reason }) => anilist_id ? [[anilist_id, reason]] : []),
  );
  const items = cachedMedia(pocket.db, [...reasons.keys()])
    .filter(({ media }) => taste.isNew(media) && !taste.followsUnseen(media))
    .map(({ media }): Recommendation => ({ media, reason: { kind: "model", text: reasons.get(media.anilist_id)! } }));
  return { ...state, items };
}

async function suggest(pocket: Pocket, model: string, mood: string, refresh?: boolean): Promise<Missing | null> {
  const taste = new Taste(pocket);
  if (taste.shelf.length === 0 && !mood) return null;
  const shelf = taste.shelf.map(({ id, status, score }) => [id, status, score]);
  const fingerprint = createHash("sha256").update(JSON.stringify([model, shelf])).digest("hex");
  let answer = answerFor(pocket, mood);
  if (refresh || answer?.fingerprint !== fingerprint) {
    try {
      const { suggestions } = await askLanguageModel({ provider: "ollama", model }, questionAbout(taste, mood), pocket);
      const kept = suggestions.slice(0, MOST_SUGGESTIONS)
        .map(({ title, reason }) => ({ title, reason: reason.slice(0, LONGEST_REASON).toWellFormed() }));
      answer = { mood, fingerprint, suggestions: kept };
    } catch (error) {
      return missingFrom("ollama", error);
    }
  }
  return await confirm(pocket, answer);
}

/** Keeps the answer even while AniList cannot be asked, so that the model need not be asked again. */
async function confirm(pocket: Pocket, answer: Answer): Promise<Missing | null> {
  const open = answer.suggestions.filter(({ anilist_id }) => anilist_id === undefined);
  const matches = await matchTitles(pocket, open.map(({ title }) => ({ title, type: "ANIME", casual: true })));
  matches.forEach(({ state, media }, at) => {
    // The offline index knows no relations, and so cannot tell a sequel.
    if (state !== "waiting" && !media?.partial) open[at].anilist_id = media?.anilist_id ?? null;
  });
  await mediaByIds(pocket, matches.flatMap(({ media }) => media?.prequel_ids ?? []));
  const others = (readSetting<Answer[]>(pocket, KEY) ?? []).filter(({ mood }) => mood !== answer.mood);
  writeSetting(pocket, KEY, [answer, ...others].slice(0, MOODS_KEPT));
  if (open.every(({ anilist_id }) => anilist_id !== undefined)) return null;
  return { service: "anilist", message: "The model's suggestions are held back until AniList confirms them." };
}

function answerFor(pocket: Pocket, mood: string): Answer | undefined {
  return readSetting<Answer[]>(pocket, KEY)?.find((answer) => answer.mood === mood);
}
