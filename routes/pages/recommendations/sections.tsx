import type { Asking } from "../../../model/recommendation.ts";
import { shelfLook } from "../../../pocket/anime/shelf.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { byModel } from "../../../pocket/recommend/by_model.ts";
import { forYou } from "../../../pocket/recommend/for_you.ts";
import { similarTo, subjectOf } from "../../../pocket/recommend/similar.ts";
import { listShelf } from "../../../store/anime.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { ByModel, ForYou, Similar } from "../../../views/recommendations/sections.tsx";

/** A page waits this long, then shows what is cached and asks again. */
const BRIEFLY: Asking = { patienceMs: 1500 };

export async function forYouSection(pocket: Pocket, { strip = false } = {}): Promise<Markup> {
  return <ForYou strip={strip} results={await forYou(pocket, BRIEFLY)} titles={shelfLook(pocket).titles} />;
}

export async function similarSection(
  pocket: Pocket,
  { to, compact }: { to?: string; compact?: boolean },
): Promise<Markup | null> {
  const subject = subjectOf(pocket, to);
  if (!subject) return null;
  const choices = compact ? undefined : listShelf(pocket).filter(({ media }) => media);
  const results = await similarTo(pocket, subject, BRIEFLY);
  return <Similar subject={subject} choices={choices} results={results} titles={shelfLook(pocket).titles} />;
}

export async function modelSection(pocket: Pocket, mood: string): Promise<Markup | null> {
  const model = pocket.config.ollama.recs_model;
  if (!model) return null;
  return (
    <ByModel
      model={model}
      mood={mood}
      results={await byModel(pocket, mood, BRIEFLY)}
      titles={shelfLook(pocket).titles}
    />
  );
}
