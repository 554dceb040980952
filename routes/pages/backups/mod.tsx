import { Hono } from "hono";
import { z } from "zod";
import { bringBack } from "../../../pocket/backup/bring_back.ts";
import { backupArchive, backupName } from "../../../pocket/backup/create.ts";
import { backupSchedule, requestBackup } from "../../../pocket/backup/schedule.ts";
import { BackupsPage, Schedule } from "../../../views/backups/page.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";
import { sendDownload, UploadedFile, uploadOf } from "../transfer/files.ts";

export const backups = new Hono<AppEnv>().basePath("/settings/backups");

backups.get("/", async (c) => {
  const schedule = await backupSchedule(c.var.pocket);
  if (isPartial(c)) return fragment(c, <Schedule schedule={schedule} />);
  return page(c, { title: t("Backups"), narrow: true }, <BackupsPage schedule={schedule} />);
});

// By POST, so that no other site can set the server packing by showing a link or a picture.
backups.post("/download", (c) => {
  const { pocket } = c.var;
  return sendDownload(c, { name: backupName(pocket.now()), mime: "application/zip", body: backupArchive(pocket) });
});

backups.post("/run", (c) => {
  requestBackup(c.var.pocket);
  return done(c, { to: "/settings/backups" });
});

backups.post("/restore", async (c) => {
  const { file } = await readForm(c, z.object({ file: UploadedFile }));
  return done(c, { to: `/import/${await bringBack(c.var.pocket, uploadOf(file))}` });
});
