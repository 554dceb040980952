import { AsyncLocalStorage } from "node:async_hooks";
import type { Account } from "../model/account.ts";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = typeof THEMES[number];

/** What every view may know about the request that it is drawn for. */
export interface Visit {
  url: URL;
  /** Absent for someone who has not signed in. */
  readonly viewer: Account | undefined;
  /** How many shares wait for the viewer to accept them. */
  invitations(): number;
  now: Date;
  /** The language that the page is in, such as `it`. */
  language: string;
  /** Every language that Tasca has messages for. */
  languages: string[];
  /** Translations, by their English text. */
  messages: ReadonlyMap<string, string>;
  theme: Theme;
  /** The address of a file in `static/`. It changes when the file does. */
  asset(path: string): string;
  /** What goes inside an icon's `svg` element. */
  iconShapes(name: string): string;
  /** The address at which Tasca serves its own copy of a picture from another site. */
  picture(url: string): string;
}

const visits = new AsyncLocalStorage<Visit>();

export function duringVisit<Result>(visit: Visit, work: () => Result): Result {
  return visits.run(visit, work);
}

export function visit(): Visit {
  const current = visits.getStore();
  if (!current) throw new Error("A view was drawn outside a request.");
  return current;
}
