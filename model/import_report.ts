/** An entry of a file that was left out, and why. */
export interface Skipped {
  entry: string;
  reason: string;
}

/** What an import did, or with `--dry-run` would do. Each kind of import may add fields. */
export interface ImportReport {
  source: string;
  /** How many entries were new. */
  imported: number;
  /** How many the pocket already had, or the file repeats. */
  duplicates: number;
  skipped: Skipped[];
  /** What the person should know about how the file was read. */
  warnings?: string[];
}
