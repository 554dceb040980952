import { messageOf, TascaError } from "../model/errors.ts";

const CAUSES: [RegExp, (path: string) => string][] = [
  [
    /disk is full|no space left|quota exceeded|file too large/i,
    (path) => `There is no room to write ${path}. Free some disk space and try again.`,
  ],
  [
    /readonly database|read-only file system|permission denied|access is denied|unable to open database|not a directory|file exists/i,
    (path) => `${path} cannot be written. Check that its folder is a writable folder, or choose another with --data.`,
  ],
  [/database is locked/i, (path) => `Another program is holding ${path}. Try again when it has finished.`],
  [
    /image is malformed|not a database/i,
    (path) => `${path} is damaged or is not a pocket. Run "tasca doctor", or restore a backup.`,
  ],
  [/disk I\/O error/i, (path) => `The disk failed or filled up while ${path} was in use.`],
];

/** The error in plain words when the disk is at fault. Any other error is returned as it is. */
export function storageError(error: unknown, path: string): unknown {
  if (error instanceof TascaError) return error;
  const explain = CAUSES.find(([pattern]) => pattern.test(messageOf(error)))?.[1];
  return explain ? new TascaError("storage", explain(path), { cause: error }) : error;
}
