import { type AnimeMedia, displayTitle, type TitleMatch, type TitleSighting } from "../../model/anime.ts";
import type { Context } from "../context.ts";
import { matchTitles } from "./match.ts";
import { nameOf } from "./names.ts";
import { isSeries, rank } from "./rank.ts";

/** A guess may hold a slip only if it is so long that the likeness cannot be chance. */
const GUESS_SIMILARITY = 0.88;
/** In AniList members. Nearly every common word is the name of something less followed than this. */
const WELL_KNOWN = 20_000;
const SHORTEST_UNMISTAKABLE = 12;
/** Synonyms hold many plain words, so a short one ("JJK", "Rain") stands only for something famous. */
const SHORTEST_NICKNAME = 8;
const FAMOUS = 200_000;

export interface Confirmation {
  finding: TitleSighting;
  match: TitleMatch;
  /** It is only a guess so far, to be kept hidden and asked about again. */
  guess: boolean;
}

/** Checks what an extractor saw against AniList. Gives one result for each entry, and none for a wrong guess. */
export async function confirmSightings(
  context: Context,
  { titles, guesses }: { titles: TitleSighting[]; guesses: TitleSighting[] },
): Promise<Confirmation[]> {
  const sightings = [...titles, ...guesses];
  const guessed = (at: number): boolean => at >= titles.length;
  const matches = await matchTitles(
    context,
    sightings.map(({ raw_title, hints }, at) => ({ ...hints, title: raw_title, guess: guessed(at), casual: true })),
  );
  const results = sightings
    .map((finding, at) => ({ finding, match: matches[at], guess: guessed(at) }))
    .filter((result) => !result.guess || result.match.state === "waiting" || isBorneOut(result));
  return onePerEntry(results.filter((result) => !result.guess || !results.some((other) => isPartOf(result, other))))
    .map(({ finding, match, guess }) => ({
      finding: filledIn(finding, match),
      match,
      guess: guess && match.state === "waiting",
    }));
}

function isBorneOut({ finding, match }: Confirmation): boolean {
  const [best] = rank({ ...finding.hints, title: finding.raw_title }, match.candidates.slice(0, 1));
  if (!best?.same) return false;
  if (best.shortForm) return match.state === "accepted" && isWellKnown(best.media);
  if (best.similarity < GUESS_SIMILARITY) return false;
  const { words, key } = nameOf(finding.raw_title);
  if (best.exactness === 0 && key.length < SHORTEST_NICKNAME) return (best.media.popularity ?? 0) >= FAMOUS;
  return words.length > 1 || key.length >= SHORTEST_UNMISTAKABLE || isWellKnown(best.media);
}

function isWellKnown(media: AnimeMedia): boolean {
  return media.popularity === null ? isSeries(media) : media.popularity >= WELL_KNOWN;
}

/** "Bleach" on a cover or in a hashtag, beside "Bleach: Thousand-Year Blood War", is no second title. */
function isPartOf(guess: Confirmation, other: Confirmation): boolean {
  if (other === guess || (other.guess && other.match.state === "waiting")) return false;
  const [part, whole] = [nameOf(guess.finding.raw_title), nameOf(other.finding.raw_title)];
  if (part.key === whole.key) return part.season === 1 && whole.season > 1;
  return whole.key.includes(part.key);
}

function onePerEntry(results: Confirmation[]): Confirmation[] {
  const groups = Map.groupBy(results, (result) => entryOf(result) ?? result);
  return [...groups.values()].map((group) => {
    const kept = group.find(({ match }) => match.state === "accepted") ?? group[0];
    return { ...kept, finding: { ...kept.finding, boxes: group.flatMap(({ finding }) => finding.boxes) } };
  });
}

/** A doubtful guess at an entry that is already found would only ask about it twice. */
function entryOf({ match, guess }: Confirmation): number | undefined {
  return (guess && match.state === "review" ? match.candidates[0] : match.media)?.anilist_id;
}

function filledIn({ reason: _unconfirmed, ...finding }: TitleSighting, match: TitleMatch): TitleSighting {
  const { media, similarity, reason } = match;
  if (!media) {
    const confidence = match.state === "waiting" ? finding.confidence : Math.min(finding.confidence, similarity);
    return { ...finding, confidence, needs_review: true, reason };
  }
  return {
    ...finding,
    canonical_title: displayTitle(media),
    romaji: media.romaji,
    anilist_id: media.anilist_id,
    confidence: similarity,
    needs_review: false,
  };
}
