import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { captureOffer, type Taken } from "../../../pocket/capture/offer.ts";
import { captureOnce } from "../../../pocket/phone/receipts.ts";
import { captureShare, type Share } from "../../../pocket/phone/share.ts";
import { t } from "../../../views/language.ts";
import { manifest } from "../../../views/settings/manifest.ts";
import { OfflinePage } from "../../../views/settings/offline.tsx";
import { visit } from "../../../views/visit.ts";
import { staticAssets } from "../../assets.ts";
import type { AppEnv } from "../../env.ts";
import { many, readUploads } from "../../input.ts";
import { done, page } from "../../render.tsx";

const MOST_SHOWN = 100;
const words = z.string().default("");
const Shared = z.object({
  title: words,
  text: words,
  url: words,
  files: many(z.union([z.instanceof(File), z.string()])),
});
const Queued = Shared.extend({ id: z.uuid(), owner: z.string(), source: z.enum(["add", "share"]) });

async function shareOf({ files, ...fields }: z.output<typeof Shared>): Promise<Share> {
  const chosen = files.filter((file): file is File => file instanceof File && (file.name !== "" || file.size > 0));
  if (chosen.length === 0 && !(fields.title + fields.text + fields.url).trim()) {
    throw new TascaError("invalid_input", t("The other app sent nothing to save."));
  }
  return {
    ...fields,
    files: await Promise.all(chosen.map(async (file) => ({ name: file.name, bytes: await file.bytes() }))),
  };
}

const idsOf = ({ saved }: Taken): string[] => [...new Set(saved.map(({ id }) => id))].slice(0, MOST_SHOWN);
const refusalOf = ({ refused }: Taken): string => refused.slice(0, 3).map(({ reason }) => reason).join(" ");

export const phone = new Hono<AppEnv>();

phone.get(
  "/manifest.webmanifest",
  (c) => c.body(JSON.stringify(manifest()), 200, { "content-type": "application/manifest+json" }),
);

// A worker looks after only the paths below its own. Naming the version here makes browsers take each new one.
phone.get("/service_worker.js", (c) => {
  const { files } = c.var.pocket.use(staticAssets);
  const assets = [...files.keys()].filter((path) => !path.startsWith("icons/"));
  const script = `import { start } from "${visit().asset("js/offline/worker.js")}";\n` +
    `start(${JSON.stringify({ base: visit().asset(""), assets })});\n`;
  return c.body(script, 200, { "content-type": "text/javascript; charset=utf-8" });
});

phone.get("/offline", (c) => page(c, { title: t("On this device"), narrow: true }, <OfflinePage />));

// Reached only when no worker is there to take the share.
phone.post("/share", async (c) => {
  const taken = await captureShare(c.var.pocket, await shareOf(await readUploads(c, Shared)));
  if (taken.saved.length === 0) throw new TascaError("invalid_input", refusalOf(taken));
  const news = taken.refused.length ? { text: refusalOf(taken), bad: true } : undefined;
  return done(c, { to: `/add?ids=${idsOf(taken)}`, news });
});

phone.post("/outbox", async (c) => {
  const [{ pocket }, { id, owner, source, ...fields }] = [c.var, await readUploads(c, Queued)];
  if (owner !== pocket.owner) throw new TascaError("conflict", t("This save is waiting for another account."));
  const share = await shareOf(fields);
  const capture = (): Promise<Taken> =>
    source === "share" ? captureShare(pocket, share) : captureOffer(pocket, share.text, share.files);
  const taken = await captureOnce(pocket, id, capture);
  if (taken.refused.length) throw new TascaError("invalid_input", refusalOf(taken));
  return c.json({ ids: idsOf(taken) });
});
