import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import { DATE_ORDERS, EXPORT_FORMATS } from "../../model/transfer.ts";
import { exportFormat, exportItems } from "../../pocket/transfer/export/export.ts";
import { importUpload, type Upload } from "../../pocket/transfer/import/uploads.ts";
import type { Exchange } from "../env.ts";
import { readForm } from "../input.ts";
import { sendDownload, UploadedFile, uploadOf } from "../pages/transfer/files.ts";
import { ApiArea } from "./endpoint.ts";

export const transfer = new ApiArea("Transfer");

const ImportReportSchema = z.object({
  source: z.string().describe("The format that was detected, such as `pocket-csv`."),
  imported: z.number(),
  duplicates: z.number(),
  skipped: z.array(z.object({ entry: z.string(), reason: z.string() })),
  warnings: z.array(z.string()).optional(),
}).meta({ id: "ImportReport" });

transfer.add({
  route: "POST /import/:source",
  summary: "Import a file, sent as `file` or as the whole body. The source is `auto`, or a program such as `pocket`",
  query: z.object({
    dry_run: z.stringbool().optional().describe("Report what would be imported, and change nothing."),
    date_order: z.enum(DATE_ORDERS).optional().describe("How to read a date such as 01/02/2024."),
  }),
  upload: z.object({ file: z.string().meta({ format: "binary" }) }),
  reply: ImportReportSchema,
}, async ({ c, pocket, params, query }) => {
  const options = { program: params.source, dryRun: query.dry_run, dateOrder: query.date_order };
  const { warnings, ...report } = await importUpload(pocket, await uploadIn(c), options);
  return warnings?.length ? { ...report, warnings } : report;
});

transfer.add({
  route: "GET /export/:format",
  summary: `Download the pocket, or part of it, as ${EXPORT_FORMATS.join(", ")}`,
  query: z.object({
    ids: z.string().optional().describe("Only these items: repeated, or with commas between."),
    collection: z.string().optional().describe("Only this collection, by id, name or path."),
    q: z.string().optional().describe("Only what this search finds."),
    query: z.string().optional().describe("The same as `q`."),
  }),
  status: 200,
}, async ({ c, pocket, params, query: { collection, q, query } }) => {
  const format = exportFormat(params.format);
  if (!format) {
    throw new TascaError("invalid_input", `"${params.format}" is no format. Give one of ${EXPORT_FORMATS.join(", ")}.`);
  }
  const ids = c.req.queries("ids")?.flatMap((list) => list.split(","));
  return await sendDownload(c, await exportItems(pocket, format, { ids, collection, query: q ?? query }));
});

async function uploadIn(c: Exchange): Promise<Upload> {
  if (c.req.header("content-type")?.startsWith("multipart/")) {
    return uploadOf((await readForm(c, z.object({ file: UploadedFile }))).file);
  }
  return { name: "The file", body: c.req.raw.body ?? ReadableStream.from([]) };
}
