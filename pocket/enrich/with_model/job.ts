import { z } from "zod";
import type { Item } from "../../../model/item.ts";
import type { Priority } from "../../../model/job.ts";
import { setAutomaticSummary, summaryIsOurs } from "../../../store/enrich/enrichments.ts";
import { leadingTagNames } from "../../../store/enrich/spellings.ts";
import { findItem } from "../../../store/items.ts";
import type { Pocket } from "../../context.ts";
import type { RunJob } from "../../jobs/background.ts";
import { tagName } from "../../organise/tagging.ts";
import { preferencesOf } from "../../preferences.ts";
import { materialOf } from "../material.ts";
import { askModel } from "../models.ts";
import { applyTags } from "../tags/apply.ts";
import { proposeTags } from "../tags/propose.ts";
import { sentencesOf } from "../text/sentences.ts";
import { spellingKey } from "../text/spelling.ts";
import { APP_WORDS } from "../words/plain_words.ts";
import { inTurn } from "./turns.ts";

/** With the list of tags, this fits the 8,000 tokens that a small local model is given. */
const CHARACTERS_SENT = 8000;
const TAGS_SENT = 200;
const MOST_TAGS = 8;
const SUMMARY_INSTRUCTIONS = "Summarise the saved text in two or three plain sentences, in the language of the text. " +
  "Say what it says, not that it is an article. Use no markdown.";
const TAG_INSTRUCTIONS =
  "Give up to five tags for what the saved text is about, each with your confidence from 0 to 1. " +
  "Use a tag from existing_tags, spelt exactly as there, whenever one fits. A new tag is one to three words in lower " +
  "case, general enough to be used again. Never tag the app, site, author or format.";
const SummaryAnswer = z.object({ summary: z.string().trim().min(20).max(2000) });
const TagsAnswer = z.object({ tags: z.array(z.object({ name: z.string(), confidence: z.number().min(0).max(1) })) });
const TAG_LIKE = /^#?[\p{L}\p{N}][\p{L}\p{M}\p{N} +#&.'’/_-]{0,59}$/u;
const MOST_PARTS = 6;

export const run: RunJob = (pocket, job) => {
  const item = findItem(pocket, job.item_id!);
  if (!item || item.trashed_at) return;
  const { auto_summaries, auto_tags } = preferencesOf(pocket);
  if (job.kind === "model_tags") {
    if (auto_tags) return inTurn(pocket, "tags", job, () => tag(pocket, item, job.payload.priority as Priority));
  } else if (auto_summaries && summaryIsOurs(pocket, item.id)) {
    return inTurn(pocket, "summaries", job, () => summarise(pocket, item));
  }
};

async function summarise(pocket: Pocket, item: Item): Promise<void> {
  const { title, text } = materialOf(pocket, item);
  const material = JSON.stringify({ title, text: text.slice(0, CHARACTERS_SENT) });
  const answer = await askModel(pocket, "summaries", {
    instructions: SUMMARY_INSTRUCTIONS,
    material,
    answer: SummaryAnswer,
  });
  if (!answer || hasChanged(pocket, item)) return;
  setAutomaticSummary(pocket, item.id, sentencesOf(answer.summary).slice(0, 3).map(({ text }) => text).join(" "));
}

async function tag(pocket: Pocket, item: Item, priority: Priority): Promise<void> {
  const seen = materialOf(pocket, item);
  const existing_tags = leadingTagNames(pocket, TAGS_SENT);
  const material = JSON.stringify({ existing_tags, title: seen.title, text: seen.text.slice(0, CHARACTERS_SENT) });
  const answer = await askModel(pocket, "tags", { instructions: TAG_INSTRUCTIONS, material, answer: TagsAnswer });
  if (!answer || hasChanged(pocket, item)) return;
  const signals = answer.tags.filter(({ name }) => existing_tags.includes(name) || couldBeTag(name.trim()))
    .slice(0, MOST_TAGS).map(({ name, confidence }) => ({ name: tagName(name).toLowerCase(), confidence }));
  pocket.db.transaction(() => applyTags(pocket, item.id, proposeTags(pocket, item, seen, signals), priority));
}

function couldBeTag(name: string): boolean {
  return TAG_LIKE.test(name) && name.split(/[ /]/).length <= MOST_PARTS && !APP_WORDS.has(spellingKey(name));
}

/** The answer is for a text that is gone. The change has queued the question again. */
function hasChanged(pocket: Pocket, { id, text }: Item): boolean {
  return findItem(pocket, id)?.text !== text;
}
