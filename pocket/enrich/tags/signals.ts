import type { Material } from "../material.ts";
import { isPlain } from "../text/plain.ts";
import { italianForms, spellingKey } from "../text/spelling.ts";
import type { Term, Terms } from "../text/terms.ts";
import { APP_WORDS } from "../words/plain_words.ts";
import { topicNamed, topicOpening, TOPICS } from "./topics.ts";

/** One reason to think that an item is about something. */
export interface Signal {
  /** What to call the tag if the person has none for it. */
  name: string;
  confidence: number;
  /** The confidence if the person already has such a tag, when that differs. */
  ifKnown?: number;
}

const SIGN_WEIGHT = 2;
const TITLE_WEIGHT = 1.5;
/** In a caption, this much makes a topic sure: a sign and a cue, say. */
const ENOUGH_WEIGHT = 3;
const MOST_HASHTAGS = 15;
const SURE_CURATED = 3;
const HUMP = /(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll}{2})|_/gu;
const LONGEST_NEW_HASHTAG = 24;

/** How many passing mentions a text of this length has of any subject: 1 for a caption, about 2.5 for an article. */
export function chanceLevel({ length }: Terms): number {
  return Math.max(1, length / 60) ** 0.33;
}

/** From 0 to 1. Evidence of 1 gives 0.7, and half of that 0.45. */
export function sureness(evidence: number): number {
  return Math.min(0.95, 1 - 0.3 ** evidence);
}

export function factSignals({ facts }: Material): Signal[] {
  return facts.map((name) => ({ name: name.toLowerCase(), confidence: 0.9 }));
}

/** Built-in topics, by how many different words of theirs the text uses. */
export function topicSignals({ language }: Material, terms: Terms): Signal[] {
  const weightOf = (key: string): number => {
    const forms = [key, ...language === "it" ? italianForms(key) : []].flatMap((form) => terms.byKey.get(form) ?? []);
    const count = forms.reduce((sum, { count }) => sum + count, 0);
    return (count && 1 + 0.6 * Math.log2(count)) + (forms.some(({ inTitle }) => inTitle) ? TITLE_WEIGHT : 0);
  };
  const scored = TOPICS.map((topic) => {
    const [signs, cues] = [topic.signs, topic.cues].map((keys) => keys.map(weightOf).filter(Boolean));
    const weight = [...signs.map((sign) => sign * SIGN_WEIGHT), ...cues].reduce((sum, weight) => sum + weight, 0);
    // Most cues have other meanings, so one or two prove little however often they come.
    const titled = Number(topic.cues.some((key) => terms.byKey.get(key)?.inTitle));
    const breadth = signs.length > 0 ? 1 : Math.min(1, Math.max(0, cues.length + titled - 1) / 3);
    return { topic, evidence: weight * breadth / (ENOUGH_WEIGHT * chanceLevel(terms)) };
  });
  const strongest = Math.max(...scored.map(({ evidence }) => evidence));
  return scored.filter(({ evidence }) => evidence > 0.3).map(({ topic, evidence }) => {
    // Beside a far stronger topic, this one is an aside.
    const standing = evidence * Math.min(1, Math.sqrt(2 * evidence / strongest));
    return { name: topic.name, confidence: sureness(standing), ifKnown: sureness(1.15 * standing) };
  });
}

export function hashtagSignals({ hashtags, curated, language }: Material, terms: Terms): Signal[] {
  return hashtags.slice(0, MOST_HASHTAGS).flatMap((hashtag, place) => {
    const key = spellingKey(hashtag);
    if (APP_WORDS.has(key) || APP_WORDS.has(hashtag.toLowerCase())) return [];
    // #animeedit and #ricettefacili are the topic and nothing more.
    const topic = curated || topicNamed(key) ? undefined : topicOpening(key);
    if (topic) return [{ name: topic.name, confidence: 0.6 }, { name: hashtag, confidence: 0, ifKnown: 0.85 }];
    const term = terms.byKey.get(key);
    const name = (term && term.words.length > 1 ? term.written : hashtag.replace(HUMP, " ")).replace(/^#/, "")
      .toLowerCase();
    if (isPlain(key, language) && !topicNamed(key) && !curated) return [{ name, confidence: 0, ifKnown: 0.6 }];
    if (topicNamed(key) || (curated && place < SURE_CURATED)) return [{ name, confidence: 0.75, ifKnown: 0.9 }];
    const confidence = name.length > LONGEST_NEW_HASHTAG ? 0 : isEchoed(term) ? 0.7 : 0.5 - place / 100;
    return [{ name, confidence, ifKnown: 0.85 }];
  });
}

/** The text says it too, and not only in the hashtag itself. */
function isEchoed(term: Term | undefined): boolean {
  return term !== undefined && (term.inTitle || term.count > 1);
}
