import type { Attempt, AttemptOutcome, Document } from "../model/document.ts";
import { type ErrorCode, TascaError } from "../model/errors.ts";
import { type Known, LoadFailure } from "./loader.ts";
import { LoaderError } from "./loader_error.ts";
import { PageError } from "./web/page_error.ts";

const OUTCOMES: Partial<Record<ErrorCode, AttemptOutcome>> = {
  unsupported: "not_applicable",
  not_found: "not_found",
  blocked: "blocked",
  unauthorized: "blocked",
  forbidden: "blocked",
  private_address: "blocked",
  rate_limited: "blocked",
  timed_out: "timed_out",
  missing_tool: "missing_tool",
};

/** What the chain has learnt about one link so far. */
export class Progress {
  readonly #attempts: Attempt[] = [];
  readonly #failures: TascaError[] = [];
  #known: Known = {};
  #fallback?: Document;

  constructor(readonly url: URL) {}

  skip(loader: string, reason: string): void {
    this.#attempts.push({ loader, outcome: "not_applicable", reason });
  }

  fail(loader: string, failure: TascaError): void {
    this.#attempts.push({ loader, outcome: OUTCOMES[failure.code] ?? "failed", reason: failure.message });
    this.#failures.push(failure);
    if (failure instanceof LoadFailure) this.#known = filledIn(this.#known, failure.known);
    if (failure instanceof PageError) this.#known = filledIn(this.#known, failure.preview);
  }

  /** Keeps a metadata-only result in case nothing better comes. A source's result goes before any later one. */
  hold(document: Document, reason: string): void {
    this.#attempts.push({ loader: document.loader, outcome: "loaded", reason });
    if (this.#fallback?.text) return;
    this.#fallback = filledIn({ ...document, metadata: { ...document.metadata, partial: reason } }, this.#fallback);
  }

  /** The finished document, with any gaps filled from a result that was held. */
  succeed(document: Document): Document {
    const { partial: _outdone, ...metadata } = this.#fallback?.metadata ?? {};
    const attempts: Attempt[] = [...this.#attempts, { loader: document.loader, outcome: "loaded", reason: null }];
    return { ...filledIn(document, { ...this.#fallback, metadata }), attempts };
  }

  /** The held result, once every loader has had its turn. Throws if there is none. */
  settle(): Document {
    if (this.#fallback) return { ...filledIn(this.#fallback, this.#known), attempts: this.#attempts };
    throw new LoaderError(this.url.href, this.#attempts, this.#mostTelling(), this.#known);
  }

  #mostTelling(): TascaError {
    const real = this.#failures.filter(({ code }) => code !== "unsupported" && code !== "missing_tool");
    // A wait that was asked for must reach whoever schedules the next try.
    return real.find(({ code }) => code === "rate_limited") ?? real[0] ?? this.#failures[0] ??
      new TascaError("unsupported", "No loader applies to this address.");
  }
}

function filledIn<Facts extends Known>(facts: Facts, others: Known = {}): Facts {
  return {
    ...facts,
    title: facts.title || others.title || facts.title,
    author: facts.author ?? others.author ?? null,
    published: facts.published ?? others.published ?? null,
    platform: facts.platform ?? others.platform,
    metadata: { ...others.metadata, ...facts.metadata },
  };
}
