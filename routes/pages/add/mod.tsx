import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { arrivalsOf } from "../../../pocket/capture/arrival.ts";
import { captureOffer, type Taken } from "../../../pocket/capture/offer.ts";
import { reprocessItem } from "../../../pocket/capture/reprocess.ts";
import { sampleFiles } from "../../../pocket/capture/samples.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { countFindings } from "../../../store/findings.ts";
import { unfinishedIds } from "../../../store/item_lists.ts";
import { ArrivalRow, RefusedRow } from "../../../views/add/arrivals.tsx";
import { AddPage } from "../../../views/add/page.tsx";
import type { Markup } from "../../../views/kit/markup.ts";
import { t } from "../../../views/language.ts";
import { ReviewCount } from "../../../views/shell/navigation.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { many, readUploads } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";

const MOST_SHOWN = 100;
/** A file input that was left empty is sent as a file with no name, or as an empty string. */
const Offer = z.object({ text: z.string().default(""), files: many(z.union([z.instanceof(File), z.string()])) });

function rows(pocket: Pocket, ids: string[], known: string[] = []): Markup[] {
  return arrivalsOf(pocket, ids).map((arrival) => (
    <ArrivalRow arrival={arrival} known={known.includes(arrival.item.id)} />
  ));
}

function showTaken(c: Exchange, { saved, refused }: Taken): Response | Promise<Response> {
  const ids = [...new Set(saved.map(({ id }) => id))];
  if (!isPartial(c) && refused.length === 0) return done(c, { to: `/add?ids=${ids.slice(0, MOST_SHOWN)}` });
  const known = saved.filter(({ created }) => !created).map(({ id }) => id);
  const list = [...refused.map((refusal) => <RefusedRow {...refusal} />), ...rows(c.var.pocket, ids, known)];
  return isPartial(c)
    ? fragment(c, list)
    : page(c, { title: t("Add"), narrow: true }, <AddPage text="">{list}</AddPage>);
}

export const add = new Hono<AppEnv>();

add.get("/add", (c) => {
  const ids = c.req.query("ids")?.split(",").slice(0, MOST_SHOWN) ?? unfinishedIds(c.var.pocket, MOST_SHOWN);
  const list = rows(c.var.pocket, ids);
  if (isPartial(c)) {
    return fragment(c, [
      ...list,
      <span data-review-count>
        <ReviewCount count={countFindings(c.var.pocket, "review")} />
      </span>,
    ]);
  }
  return page(c, { title: t("Add"), narrow: true }, <AddPage text={c.req.query("text") ?? ""}>{list}</AddPage>);
});

add.post("/add", async (c) => {
  const { text, files } = await readUploads(c, Offer);
  const chosen = files.filter((file): file is File => file instanceof File && file.name !== "");
  if (!text.trim() && chosen.length === 0) {
    throw new TascaError("invalid_input", t("Type something or choose a file first."));
  }
  const incoming = await Promise.all(chosen.map(async (file) => ({ name: file.name, bytes: await file.bytes() })));
  return showTaken(c, await captureOffer(c.var.pocket, text, incoming));
});

add.post("/add/samples", async (c) => showTaken(c, await captureOffer(c.var.pocket, "", await sampleFiles())));

add.post("/add/:id/retry", (c) => {
  reprocessItem(c.var.pocket, c.req.param("id"));
  return done(c, { part: rows(c.var.pocket, [c.req.param("id")]) });
});
