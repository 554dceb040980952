import type { Document } from "../model/document.ts";
import { type ErrorCode, messageOf, TascaError } from "../model/errors.ts";
import { documentOf } from "./document.ts";
import { type LoadContext, type Loader, LoadFailure, Moved } from "./loader.ts";
import { planFor } from "./plan.ts";
import { Progress } from "./progress.ts";
import { generalLoaders } from "./registry.ts";
import { sourceLoaders } from "./sources/registry.ts";

/** A general loader that meets one of these has the site's own answer, and asking another way would not change it. */
const FINAL_ANSWERS: readonly ErrorCode[] = [
  "not_found",
  "rate_limited",
  "timed_out",
  "too_large",
  "private_address",
  "offline",
];
/** The menus and footer of a site's shell have no line as long as a real paragraph. */
const PARAGRAPH_LENGTH = 160;
const JSON_START = /^\s*(\{|\[\s*[{"])/;

/**
 * Tries each loader of `plan` until one gives real content, and throws a `LoaderError` if none does.
 * Once the answer is known, general loaders are passed over: they could only save the site's shell.
 */
export async function runChain(url: URL, plan: readonly Loader[], context: LoadContext): Promise<Document> {
  const progress = new Progress(url);
  let answeredBy: string | undefined;
  let expectShell = false;
  let sourceFailed = false;
  for (const loader of plan) {
    context.signal.throwIfAborted();
    const general = generalLoaders.includes(loader);
    if (general && answeredBy) {
      progress.skip(loader.name, `Not tried, since it could not improve on the answer that ${answeredBy} got.`);
      continue;
    }
    try {
      const loaded = context.isolate && sourceLoaders.includes(loader)
        ? await context.isolate(loader.name, url, context)
        : await (await loader.module()).load(url, context);
      const document = await documentOf(loaded, url, loader.name);
      if (general && expectShell && !hasParagraph(document)) {
        throw new TascaError("blocked", `${url.host} sent only the site's shell, without the content.`);
      }
      if (general && sourceFailed && document.platform === "text" && JSON_START.test(document.text)) {
        throw new TascaError("bad_reply", `${url.host} sent data where its page was due.`);
      }
      if (!loaded.metadataOnly) return progress.succeed(document);
      progress.hold(document, loaded.metadataOnly);
      if (!general && document.text) answeredBy = loader.name;
      expectShell ||= !general;
    } catch (thrown) {
      context.signal.throwIfAborted();
      if (thrown instanceof Moved) {
        const wasChosen = !generalLoaders.every((one) => plan.includes(one));
        return await runChain(thrown.target, wasChosen ? plan : planFor(thrown.target), context);
      }
      const failure = thrown instanceof TascaError ? thrown : unexpected(thrown);
      progress.fail(loader.name, failure);
      if (isDefinite(failure) || (general && FINAL_ANSWERS.includes(failure.code))) answeredBy ??= loader.name;
      sourceFailed ||= !general && failure.code !== "unsupported";
      // A bare 404 or 403 may mean only that an API route has closed, so the page itself still gets its turn.
      expectShell ||= !general && (failure.code === "not_found" || failure.code === "blocked");
    }
  }
  return progress.settle();
}

function isDefinite(failure: TascaError): boolean {
  return failure.code === "unauthorized" || (failure instanceof LoadFailure && failure.definite);
}

function hasParagraph({ text }: Document): boolean {
  return text.split("\n").some((line) => line.length >= PARAGRAPH_LENGTH);
}

/** A reply in a shape that no loader foresaw must not stop the loaders after it. */
function unexpected(cause: unknown): TascaError {
  return new TascaError("bad_reply", `The reply could not be read (${messageOf(cause)}).`, { cause });
}
