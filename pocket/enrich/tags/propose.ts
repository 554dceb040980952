import type { SuggestedTag } from "../../../model/insights.ts";
import type { Item } from "../../../model/item.ts";
import { usualLanguage } from "../../../store/enrich/enrichments.ts";
import { suggestedElsewhere } from "../../../store/enrich/suggestions.ts";
import type { Pocket } from "../../context.ts";
import type { Material } from "../material.ts";
import { italianForms, leafOf, spellingKey } from "../text/spelling.ts";
import { termsOf } from "../text/terms.ts";
import { mentionSignals, type PhraseSignal, phraseSignals } from "./phrases.ts";
import { factSignals, hashtagSignals, type Signal, topicSignals } from "./signals.ts";
import { meaningKey, topicNamed } from "./topics.ts";
import { knownTags } from "./vocabulary.ts";

export interface ProposedTag extends SuggestedTag {
  /** `retired` is a tag that the person deleted or merged away. */
  standing: "known" | "new" | "retired";
}

const ITEMS_FOR_LANGUAGE = { most: 30, least: 4 };
const STRONG_PHRASE = 0.65;
const SURE_PHRASE = 0.75;
/** A word that is only a tag because Tasca made it one must be more prominent than one that the person chose. */
const NOT_OWN_MENTION = 0.82;

/** Every tag that an item might have, surest first, in the person's own spelling wherever they have one. */
export function proposeTags(pocket: Pocket, item: Item, material: Material, fromModel: Signal[] = []): ProposedTag[] {
  const signals = [...factSignals(material), ...fromModel];
  // An anime's plot and a program's identifiers are not what either is about.
  const text = item.kind === "anime" || item.kind === "snippet" ? "" : material.text;
  const terms = termsOf(item.kind === "anime" ? "" : material.title, text, material.language);
  signals.push(...hashtagSignals(material, terms), ...topicSignals(material, terms));
  const phrases = item.kind === "recipe" || fromModel.length > 0 ? [] : phraseSignals(material, terms);
  const isBare = signals.every(({ confidence }) => confidence < STRONG_PHRASE);
  signals.push(...phrases.map((phrase, place) => weighed(pocket, item, phrase, isBare && place === 0)));
  return inOwnSpelling(pocket, signals, mentionSignals(terms), material.language);
}

/**
 * A phrase becomes a tag when a second item is about it, so that the list of tags does not fill with one-offs. The
 * exception is the unmistakable subject of an item that would otherwise have no tag.
 */
function weighed(
  pocket: Pocket,
  item: Item,
  { name, confidence, dominant }: PhraseSignal,
  isLastResort: boolean,
): Signal {
  if (dominant && isLastResort) return { name, confidence: SURE_PHRASE };
  if (confidence < STRONG_PHRASE) return { name, confidence };
  const recurs = suggestedElsewhere(pocket, item.id, name, STRONG_PHRASE);
  return { name, confidence: recurs ? SURE_PHRASE : confidence, ifKnown: SURE_PHRASE };
}

function inOwnSpelling(pocket: Pocket, signals: Signal[], mentions: Signal[], language: string | null): ProposedTag[] {
  const keyed = [...signals, ...mentions].map((signal, at) => {
    const key = spellingKey(leafOf(signal.name));
    return { ...signal, isMention: at >= signals.length, keys: [key, ...language === "it" ? italianForms(key) : []] };
  });
  const known = knownTags(pocket, keyed.flatMap(({ keys }) => keys));
  // One Italian page in an English pocket must not name a topic for all the others.
  const { most, least } = ITEMS_FOR_LANGUAGE;
  const isItalian = (usualLanguage(pocket, most, least) ?? navigator.language).startsWith("it");
  const proposed = keyed.flatMap(({ name, confidence, ifKnown = confidence, isMention, keys }): ProposedTag[] => {
    const tag = keys.map((key) => known.get(key)).find(Boolean);
    if (tag?.name) {
      const isOwn = !isMention || tag.own;
      // "Space" or "energy" in a text is seldom the topic of that name, which has its own evidence.
      if (!isOwn && topicNamed(keys[0])) return [];
      return [{ name: tag.name, confidence: ifKnown * (isOwn ? 1 : NOT_OWN_MENTION), standing: "known" }];
    }
    const topic = topicNamed(keys[0]);
    const usual = topic && (isItalian ? topic.italian : topic.name);
    return confidence > 0 ? [{ name: usual ?? name, confidence, standing: tag ? "retired" : "new" }] : [];
  });
  return [...Map.groupBy(proposed, ({ name }) => meaningKey(name)).values()].map(agreed)
    .sort((a, b) => b.confidence - a.confidence);
}

/** Signals share their words, so a second one adds only a little. */
function agreed(same: ProposedTag[]): ProposedTag {
  const [best, second] = same.toSorted((a, b) => b.confidence - a.confidence);
  const confidence = best.confidence + (1 - best.confidence) * (second?.confidence ?? 0) / 5;
  return { ...best, confidence: Math.round(100 * confidence) / 100 };
}
