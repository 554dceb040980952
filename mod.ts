/**
 * Tasca as a library: load links as markdown, find links, anime and recipes in text, or open a pocket.
 *
 * ```ts
 * import { loadUrl } from "./mod.ts";
 * const { title, markdown } = await loadUrl("https://example.com/");
 * ```
 *
 * @module
 */

export { extractText } from "./extractors/extract.ts";
export { parseIngredient } from "./extractors/recipe/ingredient.ts";
export type { LoadOptions } from "./loaders/load_url.ts";
export { LoaderError } from "./loaders/loader_error.ts";
export { availableLoaders, explainPlan, type Plan } from "./loaders/plan.ts";
export type { ConfigInput } from "./model/config/schema.ts";
export type { DigestResult } from "./model/digest.ts";
export type { Attempt, Document, Media } from "./model/document.ts";
export { type ErrorCode, TascaError } from "./model/errors.ts";
export type { AnimeFinding, Extraction, Ingredient, Mode, RecipeFinding, UrlFinding } from "./model/finding.ts";
export type { Item, ItemSummary } from "./model/item.ts";
export type { Hit } from "./model/search.ts";
export { type DigestInput, type OpenPocket, openPocket, type PocketOptions } from "./pocket/library.ts";
export { loadUrl } from "./pocket/links/library.ts";
