/** A place that keeps backups. */
export interface BackupTarget {
  /** How pages and warnings name it. It holds no secret. */
  label: string;
  /** Copies the file at `path` there. It appears under `name` whole or not at all. */
  put(name: string, path: string): Promise<void>;
  /** The names of the files there. */
  list(): Promise<string[]>;
  remove(name: string): Promise<void>;
}

/** Long enough for `bytes` on a line of 50 kB a second. */
export function uploadTimeoutMs(bytes: number): number {
  return Math.min(60_000 + bytes / 50, 24 * 3_600_000);
}
