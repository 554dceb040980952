import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { exportMyAnimeList, exportNotion, notForMyAnimeList } from "../../../pocket/anime/export.ts";
import { readListFile, readUserList } from "../../../pocket/anime/import.ts";
import { confirmPreview, dropPreview, previewOf, startPreview } from "../../../pocket/anime/lists/preview.ts";
import type { AnimeList } from "../../../model/anime_list.ts";
import { listShelf } from "../../../store/anime.ts";
import { Lists } from "../../../views/anime/lists.tsx";
import { Preview, PreviewBody } from "../../../views/anime/preview.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";

const Offered = z.object({ file: z.instanceof(File).optional(), user: z.string().default("") });
const Decision = z.object({ choice: z.enum(["keep", "overwrite", "cancel"]).default("keep") });

export const lists = new Hono<AppEnv>();

lists.get("/import", (c) => listsPage(c));

lists.post("/import", async (c) => {
  try {
    const list = await offeredList(c.var.pocket, await readForm(c, Offered));
    return done(c, { to: `/anime/import/${startPreview(c.var.pocket, list)}` });
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    c.status(422);
    return listsPage(c, t(error.message));
  }
});

lists.get("/import/:id", async (c) => {
  const props = { id: c.req.param("id"), ...await previewOf(c.var.pocket, c.req.param("id")) };
  if (isPartial(c)) return fragment(c, <PreviewBody {...props} />);
  return page(c, { title: t("Bring a list"), narrow: true }, <Preview {...props} />);
});

lists.post("/import/:id", async (c) => {
  const { choice } = await readForm(c, Decision);
  if (choice === "cancel") {
    dropPreview(c.var.pocket, c.req.param("id"));
    return done(c, { to: "/anime/import" });
  }
  const { imported, updated } = await confirmPreview(c.var.pocket, c.req.param("id"), choice === "overwrite");
  return done(c, {
    to: "/anime",
    news: { text: t("Titles added: {imported}. Updated: {updated}.", { imported, updated }) },
  });
});

for (const [format, write] of Object.entries({ notion: exportNotion, myanimelist: exportMyAnimeList })) {
  lists.get(`/export/${format}`, (c) => {
    const { name, mime, text } = write(c.var.pocket);
    return c.body(text, 200, { "content-type": mime, "content-disposition": `attachment; filename="${name}"` });
  });
}

function listsPage(c: Exchange, problem?: string): Response | Promise<Response> {
  const shelf = listShelf(c.var.pocket);
  const body = <Lists problem={problem} total={shelf.length} notForMyAnimeList={notForMyAnimeList(shelf)} />;
  return page(c, { title: t("Bring a list"), narrow: true }, body);
}

async function offeredList(pocket: Pocket, { file, user }: z.output<typeof Offered>): Promise<AnimeList> {
  return file ? readListFile(pocket, { name: file.name, bytes: await file.bytes() }) : readUserList(pocket, user);
}
