import type { AnimeFinding, Extraction, Ingredient } from "../../model/finding.ts";
import type { Figure } from "../figure.ts";
import type { Label, LabelledIngredient } from "./labels.ts";
import { holdsPhrase, isIgnoredLink, sameAmount, sameLink, sameName, sameTitle } from "./matching.ts";

/** What the product gave for one image. */
export interface Outcome extends Extraction {
  text: string;
}

type Subject = "links" | "titles" | "ingredients" | "phrases";

/**
 * What became of one label or one finding. A label is `accepted`, found but in `review`, or `missed`.
 * A finding with no label is `wrong` when accepted, and `extra` when it waits in review.
 */
export interface Mark {
  image: string;
  subject: Subject;
  result: "accepted" | "review" | "missed" | "wrong" | "extra";
  what: string;
}

interface Comparison<Found, Wanted> {
  found: Found[];
  wanted: Wanted[];
  same(found: Found, wanted: Wanted): boolean;
  ignored(found: Found): boolean;
  accepted(found: Found): boolean;
  show(found: Found): string;
  showLabel(wanted: Wanted): string;
}

/** Pairs each label with one finding at most, so that a repeated finding earns nothing and counts as wrong. */
function compare<Found, Wanted>(how: Comparison<Found, Wanted>): Pick<Mark, "result" | "what">[] {
  const left = how.found.toSorted((a, b) => Number(how.accepted(b)) - Number(how.accepted(a)));
  const marks = how.wanted.map((wanted): Pick<Mark, "result" | "what"> => {
    const index = left.findIndex((found) => how.same(found, wanted));
    if (index < 0) return { result: "missed", what: how.showLabel(wanted) };
    const [found] = left.splice(index, 1);
    return { result: how.accepted(found) ? "accepted" : "review", what: how.show(found) };
  });
  const unlabelled = left.filter((found) => !how.ignored(found));
  return marks.concat(
    unlabelled.map((found) => ({ result: how.accepted(found) ? "wrong" : "extra", what: how.show(found) })),
  );
}

function showIngredient({ quantity, quantity_max, unit, name }: LabelledIngredient): string {
  return `${quantity ?? "-"}${quantity_max ? ` to ${quantity_max}` : ""} | ${unit ?? "-"} | ${name}`;
}

/** `names` gives every name of an AniList id: an accepted title is judged by the entry it became, not by its text. */
export function marksOf(label: Label, { urls, anime, recipe, text }: Outcome, names: Map<number, string[]>): Mark[] {
  const ignore = label.ignore ?? [];
  const namesOf = ({ anilist_id, raw_title }: AnimeFinding): string[] =>
    anilist_id === null ? [raw_title] : names.get(anilist_id) ?? [];
  const isTitle = (found: AnimeFinding, title: string): boolean =>
    namesOf(found).some((name) => sameTitle(name, title));
  const why = (finding: { reason?: string } | null): string => finding?.reason ? `  (${finding.reason})` : "";
  const bySubject: Record<Subject, Pick<Mark, "result" | "what">[]> = {
    links: compare({
      found: urls,
      wanted: label.urls,
      same: ({ resolved_url }, url) => sameLink(resolved_url ?? "", url),
      ignored: ({ resolved_url, raw_text }) => ignore.some((item) => isIgnoredLink(resolved_url ?? raw_text, item)),
      accepted: (link) => !link.needs_review,
      show: (link) => (link.resolved_url ?? link.raw_text) + why(link),
      showLabel: String,
    }),
    titles: compare({
      found: anime,
      wanted: label.anime ?? [],
      same: isTitle,
      ignored: (found) => ignore.some((item) => isTitle(found, item) || sameTitle(found.raw_title, item)),
      accepted: (title) => !title.needs_review,
      show: (title) => title.raw_title + (title.canonical_title ? ` → ${title.canonical_title}` : why(title)),
      showLabel: String,
    }),
    ingredients: compare<Ingredient, LabelledIngredient>({
      found: recipe?.ingredients ?? [],
      wanted: label.recipe?.ingredients ?? [],
      same: (found, wanted) => sameName(found, wanted.name) && sameAmount(found, wanted),
      ignored: (found) => ignore.some((item) => sameName(found, item)),
      accepted: () => !recipe?.needs_review,
      show: (found) => showIngredient(found) + why(recipe),
      showLabel: showIngredient,
    }),
    phrases: (label.phrases ?? []).map((what) => ({ result: holdsPhrase(text, what) ? "accepted" : "missed", what })),
  };
  return Object.entries(bySubject).flatMap(([subject, marks]) =>
    marks.map((mark) => ({ image: label.id, subject: subject as Subject, ...mark }))
  );
}

export function figuresOf(set: string, labels: Label[], marks: Mark[]): Figure[] {
  const count = (subject: Subject, ...results: Mark["result"][]): number =>
    marks.filter((mark) => mark.subject === subject && results.includes(mark.result)).length;
  const share = (measure: string, part: number, whole: number, atLeast?: number): Figure[] =>
    whole
      ? [{ measure: `${set}: ${measure}`, value: part / whole, unit: "%", atLeast, detail: `${part} of ${whole}` }]
      : [];
  const subjects = ["links", "titles", "ingredients"] as const;
  const tally = (result: Mark["result"]): Pick<Figure, "value" | "detail"> => ({
    value: marks.filter((mark) => mark.result === result).length,
    detail: subjects.map((subject) => `${count(subject, result)} ${subject}`).join(", "),
  });
  const empty = labels.filter(({ kind }) => kind === "none");
  const crowding = empty.filter(({ id }) => marks.some(({ image, result }) => image === id && result === "extra"));
  return [
    ...share("phrases read", count("phrases", "accepted"), count("phrases", "accepted", "missed"), 0.95),
    ...subjects.flatMap((subject) => {
      const labelled = count(subject, "accepted", "review", "missed");
      return [
        ...share(`${subject} found`, count(subject, "accepted", "review"), labelled, 0.9),
        ...share(`${subject} found and accepted without review`, count(subject, "accepted"), labelled),
      ];
    }),
    { measure: `${set}: wrong findings accepted without review`, ...tally("wrong"), atMost: 0 },
    { measure: `${set}: wrong findings sent to review`, ...tally("extra") },
    ...share("images with nothing to find that reach review", crowding.length, empty.length),
  ];
}
