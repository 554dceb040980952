import { join } from "node:path";
import { folderTarget } from "../../clients/backup_targets/folder.ts";
import type { BackupTarget } from "../../clients/backup_targets/target.ts";
import type { Context } from "../context.ts";
import { userPath } from "../places.ts";

/** Every place that the configuration names, or else a folder inside the pocket's own. */
export async function backupTargets({ config, http, dataDir }: Context): Promise<BackupTarget[]> {
  const { folder, s3, webdav } = config.backup;
  const targets = folder ? [folderTarget(userPath(folder))] : [];
  if (s3.bucket) {
    const { s3Target } = await import("../../clients/backup_targets/s3.ts");
    targets.push(s3Target(http, { ...s3, bucket: s3.bucket }));
  }
  if (webdav.url) {
    const { webdavTarget } = await import("../../clients/backup_targets/webdav.ts");
    targets.push(webdavTarget(http, { ...webdav, url: webdav.url }));
  }
  return targets.length > 0 ? targets : [folderTarget(join(dataDir, "backups"))];
}
