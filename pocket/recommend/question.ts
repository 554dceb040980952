import { z } from "zod";
import type { Question } from "../../clients/language_models/language_model.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { type Taste, weightOf } from "./taste.ts";

export const MOST_SUGGESTIONS = 15;
/** With the answer, this much fits the context that Tasca asks Ollama for. */
const MOST_NAMED = { liked: 60, disliked: 20, others: 120 };
const LONGEST_NAME = 80;

const Answer = z.object({
  suggestions: z.array(z.object({
    title: z.string().describe("The anime's official English or romaji title, and nothing else."),
    reason: z.string().describe("One short sentence, addressed to the viewer."),
  })),
});

/** Describes the shelf to a language model. */
export function questionAbout({ shelf }: Taste, mood: string): Question<typeof Answer> {
  const ranked = shelf.toSorted((a, b) => weightOf(b) - weightOf(a));
  const liked = ranked.filter((entry) => weightOf(entry) > 0 && entry.status !== "plan_to_watch").slice(
    0,
    MOST_NAMED.liked,
  );
  const disliked = ranked.filter((entry) => weightOf(entry) < 0).slice(-MOST_NAMED.disliked);
  const others = ranked.filter((entry) => !liked.includes(entry) && !disliked.includes(entry)).slice(
    0,
    MOST_NAMED.others,
  );
  const parts = [
    ["Liked", liked.map(describe).join("\n")],
    ["Did not like", disliked.map(describe).join("\n")],
    ["Also on the list", others.map(({ title }) => title.slice(0, LONGEST_NAME)).join("; ")],
    ["In the mood for", mood],
  ];
  return {
    instructions:
      `Suggest ${MOST_SUGGESTIONS} real anime for the viewer whose list is described. Suggest nothing that ` +
      "is on the list, and no sequel to something that they have not seen. Vary the suggestions. If a mood is given, " +
      "every suggestion must suit it. Give each a reason that refers to their list or their mood.",
    material: parts.filter(([, text]) => text).map(([heading, text]) => `${heading}:\n${text}`).join("\n\n"),
    answer: Answer,
  };
}

function describe({ title, status, score, media }: ShelfEntry): string {
  const facts = [status.replaceAll("_", " "), score && `${score}/10`, media?.genres.slice(0, 3).join(", ")];
  return `- ${title.slice(0, LONGEST_NAME)} (${facts.filter(Boolean).join("; ")})`;
}
