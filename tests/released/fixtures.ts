import { ROOT } from "../support/cli.ts";

/** A folder for each released format, with a backup, a JSON export and a recording of one small pocket. */
export const POCKETS = `${ROOT}tests/fixtures/pockets/`;

export const OWNER = { email: "owner@example.org", password: "the owner's password" };
export const FRIEND = { email: "friend@example.org", password: "the friend's password" };

export interface Recording {
  made_at: string;
  /** The owner's API token. */
  token: string;
  /** What the API answered, by path, in the release that made the pocket. */
  answers: Record<string, unknown>;
}
