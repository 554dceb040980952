import { Hono } from "hono";
import { z } from "zod";
import { shelfLook } from "../../../pocket/anime/shelf.ts";
import { addTitle, getEntry, NewTitleSchema } from "../../../pocket/anime/watch.ts";
import { Taste } from "../../../pocket/recommend/taste.ts";
import { searchTitles } from "../../../pocket/titles/match.ts";
import { AddPage, Found, Owned } from "../../../views/anime/add.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { readForm, readQuery } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";

const Search = z.object({ q: z.string().trim().default(""), for: z.string().optional() });

export const add = new Hono<AppEnv>();

add.get("/add", async (c) => {
  const { pocket } = c.var;
  const { q: text, for: id } = readQuery(c, Search);
  const matching = id ? getEntry(pocket, id) : undefined;
  const results = await searchTitles(pocket, text);
  const taste = new Taste(pocket);
  const found = results.map((media) => ({ media, owned: taste.entryFor(media) }));
  const props = { text, found, matching, titles: shelfLook(pocket).titles };
  return isPartial(c)
    ? fragment(c, <Found {...props} />)
    : page(c, { title: t("Add a title") }, <AddPage {...props} />);
});

add.post("/", async (c) => {
  const given = await readForm(c, NewTitleSchema);
  const entry = await addTitle(c.var.pocket, given);
  const news = { text: t("{title} is on your shelf", { title: entry.title }) };
  return done(c, { part: <Owned entry={entry} />, news, to: given.anilist_id ? undefined : `/anime/${entry.id}` });
});
