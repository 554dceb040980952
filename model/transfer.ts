import type { ImportReport } from "./import_report.ts";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
/** Whether 01/02/2024 is in February (`dmy`) or January (`mdy`). */
export type DateOrder = typeof DATE_ORDERS[number];

/** How far an import has come. One that is interrupted carries on from here. */
export interface ImportProgress {
  done: number;
  total: number;
  report: ImportReport;
}

/** An import that runs in the background. */
export interface ImportRun extends ImportProgress {
  id: string;
  name: string;
  state: "running" | "done" | "cancelled" | "failed";
  error: string | null;
  created_at: string;
}

export const EXPORT_FORMATS = [
  "json",
  "csv",
  "html",
  "markdown",
  "epub",
  "pdf",
  "recipes",
  "notion",
  "myanimelist",
] as const;
export type ExportFormat = typeof EXPORT_FORMATS[number];

/** What to export. With none of these it is the whole pocket, and with several the first that is given. */
export interface ExportChoice {
  ids?: string[];
  /** A collection's id, name or path. */
  collection?: string;
  query?: string;
}

/** How the last scheduled backup to one place went. */
export interface BackupOutcome {
  place: string;
  /** The archive's name, or else why there is none. */
  name?: string;
  error?: string;
}

export interface BackupSchedule {
  /** The cron pattern, if backups are scheduled. */
  pattern?: string;
  keep: number;
  places: string[];
  next?: string;
  last?: { at: string; outcomes: BackupOutcome[] };
  running: boolean;
}
