import { Hono } from "hono";
import { z } from "zod";
import { DATE_ORDERS, EXPORT_FORMATS } from "../../../model/transfer.ts";
import { chosenItems } from "../../../pocket/transfer/export/choice.ts";
import { encoded, exportItems } from "../../../pocket/transfer/export/export.ts";
import { startImport } from "../../../pocket/transfer/import/uploads.ts";
import { csvRow } from "../../../formats/csv_writer.ts";
import { endImport, getImport, listImports } from "../../../store/transfer/imports.ts";
import { t } from "../../../views/language.ts";
import { ExportPage } from "../../../views/transfer/export.tsx";
import { ImportPage } from "../../../views/transfer/import.tsx";
import { RunPage, RunStatus } from "../../../views/transfer/run.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { checked, many, readForm } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";
import { sendDownload, UploadedFile, uploadOf } from "./files.ts";

export const transfer = new Hono<AppEnv>();

const ImportForm = z.object({ file: UploadedFile, date_order: z.enum(DATE_ORDERS).optional().catch(undefined) });
const Choice = z.object({ ids: many(z.string()), query: z.string().optional() });

transfer.get(
  "/import",
  (c) =>
    page(
      c,
      { title: t("Import"), narrow: true, scripts: ["import.js"] },
      <ImportPage runs={listImports(c.var.pocket)} />,
    ),
);

transfer.post("/import", async (c) => {
  const { file, date_order } = await readForm(c, ImportForm);
  return done(c, { to: `/import/${await startImport(c.var.pocket, uploadOf(file), date_order)}` });
});

transfer.get("/import/:id", (c) => {
  const run = getImport(c.var.pocket, c.req.param("id"));
  return isPartial(c)
    ? fragment(c, <RunStatus run={run} />)
    : page(c, { title: t("Import"), narrow: true }, <RunPage run={run} />);
});

transfer.get("/import/:id/skipped.csv", (c) => {
  const { skipped } = getImport(c.var.pocket, c.req.param("id")).report;
  const rows = [["entry", "reason"], ...skipped.map(({ entry, reason }) => [entry, reason])];
  return sendDownload(c, { name: "skipped.csv", mime: "text/csv; charset=utf-8", body: encoded(rows.map(csvRow)) });
});

transfer.post("/import/:id/cancel", (c) => {
  const { id } = getImport(c.var.pocket, c.req.param("id"), { brief: true });
  endImport(c.var.pocket, id, "cancelled");
  return done(c, { to: `/import/${id}` });
});

transfer.on(["GET", "POST"], "/export/choose", async (c) => {
  const choice = await choiceIn(c);
  const { whole, ids } = chosenItems(c.var.pocket, choice);
  return page(c, { title: t("Export"), narrow: true }, <ExportPage choice={choice} whole={whole} count={ids.length} />);
});

transfer.post("/export/:format", async (c) => {
  const { format } = checked(z.object({ format: z.enum(EXPORT_FORMATS) }), c.req.param());
  return sendDownload(c, await exportItems(c.var.pocket, format, await choiceIn(c)));
});

/** The selection form sends the ticked items too when "all that match" is ticked, and then the search is meant. */
async function choiceIn(c: Exchange): Promise<z.output<typeof Choice>> {
  const { ids, query } = c.req.method === "POST"
    ? await readForm(c, Choice)
    : checked(Choice, { ids: c.req.queries("ids"), query: c.req.query("query") });
  return query === undefined ? { ids } : { ids: [], query };
}
