import { suggestedTags } from "../../pocket/enrich/suggested_tags.ts";
import type { Pocket } from "../../pocket/context.ts";
import { createItem } from "../../pocket/items/create.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { getItem, type NewItem } from "../../store/items.ts";

export const PYTHON = {
  title: "Python generators",
  text: "A generator in Python yields values one at a time. Python resumes the generator where it stopped. " +
    "Django uses generators to stream large responses. It was raining when I wrote this.",
};

/** Saves an item and does the work that follows from it. */
export async function save(pocket: Pocket, fields: Partial<NewItem>) {
  const { id } = createItem(pocket, { kind: "note", content: fields.text, ...fields });
  await finishJobs(pocket, id);
  return getItem(pocket, id);
}

/** Saves an item with these tags and nothing automatic. Returns its id. */
export function tagged(pocket: Pocket, tags: string[], fields: Partial<NewItem> = {}) {
  const { id } = createItem(pocket, { kind: "link", ...fields });
  tagItem(pocket, id, tags);
  return id;
}

export const suggested = (pocket: Pocket, id: string) => suggestedTags(pocket, id).map(({ name }) => name);

export function clock(start = "2030-06-01T12:00:00.000Z") {
  let time = Date.parse(start);
  return {
    now: () => new Date(time),
    pass: (ms: number) => void (time += ms),
    daysAgo: (days: number) => new Date(time - days * 86_400_000).toISOString(),
  };
}
