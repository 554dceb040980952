import { captureLink } from "../../pocket/capture/link.ts";
import { examineText } from "../../pocket/links/examine.ts";
import { recordExtraction } from "../../pocket/findings/record.ts";
import { createItem, fillItem } from "../../pocket/items/create.ts";
import { attachFile } from "../../pocket/items/files.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { findTagByName } from "../../store/organise/tags.ts";
import { findingsIn } from "../../store/findings.ts";
import { saveReading } from "../../store/readings.ts";
import { MULTI, person } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";

const RECIPE =
  "Pancakes\nIngredients:\n200 g flour\n2 eggs\n300 ml milk\n1 tbsp sugar\nMethod:\n1. Mix it all.\n2. Fry.";

export const giveFile = (pocket, id, role, text, mime = "image/webp") =>
  attachFile(pocket, id, { role, mime, name: `${text}.bin`, bytes: new TextEncoder().encode(text) });

export function link(pocket, title, tags: string[] = []) {
  const { id } = captureLink(pocket, `https://example.org/${encodeURIComponent(title)}`);
  fillItem(pocket, id, { title, content: `All about ${title}.`, text: `All about ${title}.` });
  tagItem(pocket, id, tags);
  return id;
}

export const tagId = (pocket, name) => findTagByName(pocket, name)!.id;

/** A screenshot, whose title and files say `secret`, and the recipe that was read from it. */
export async function recipeFromScreenshot(pocket, secret) {
  const screenshot = createItem(pocket, { kind: "image", title: secret, text: secret }).id;
  for (const role of ["original", "preview"]) await giveFile(pocket, screenshot, role, secret);
  const lines = [{ text: "example.org/seen", box: { x: 0, y: 0, width: 90, height: 9 }, confidence: 1 }];
  saveReading(pocket, screenshot, { engine: "local", width: 99, height: 99, lines, codes: [] }, null);
  recordExtraction(pocket, screenshot, examineText(RECIPE, "recipe"), {});
  const [finding] = findingsIn(pocket, screenshot);
  return { screenshot, finding: finding.id, recipe: finding.target_id! };
}

/** A server with accounts. Each person has `call`, for the API, and `visit`, for pages. */
export async function household(options = {}) {
  const site = await testApp(MULTI, { offline: true, ...options });
  const join = (name, role?) => {
    const one = person(site.pocket, name, role);
    return {
      ...one,
      call: (route, body?) => site.api(route, body, one.bearer),
      visit: (path) => site.html(path, one.cookie),
      post: (path, fields?) => site.post(path, fields, one.cookie),
    };
  };
  const [admin, ada, bob, cy] = ["admin", "ada", "bob", "cy"].map((name) => join(name));
  /** Ada shares something with someone, who accepts. */
  const share = async (body, to = bob, role = "viewer") => {
    const made = (await ada.call("POST /shares", { ...body, recipients: [{ email: to.email, role }] })).body;
    await to.call(`POST /shares/${made.id}/accept`);
    return made;
  };
  return { ...site, join, admin, ada, bob, cy, share };
}

export const titles = ({ body }) => body.items.map(({ title }) => title);
