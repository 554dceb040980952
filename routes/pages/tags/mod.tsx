import { Hono } from "hono";
import { z } from "zod";
import { TagChangesSchema } from "../../../model/organising.ts";
import { dismissAdvice, splitTag, tagAdvice } from "../../../pocket/enrich/tag_advice.ts";
import { changeTag, createTag, deleteTag, getTag, mergeTags } from "../../../pocket/organise/tags.ts";
import { changePreferences, preferencesOf } from "../../../pocket/preferences.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { listTags } from "../../../store/organise/tags.ts";
import { NameForm } from "../../../views/collections/tree.tsx";
import { tagQuery } from "../../../views/items/parts.tsx";
import { Later } from "../../../views/kit/later.tsx";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { Advice } from "../../../views/tags/advice.tsx";
import { TagForm } from "../../../views/tags/form.tsx";
import { TagTree } from "../../../views/tags/tree.tsx";
import type { AppEnv } from "../../env.ts";
import { blankAsNull, readForm, readQuery } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { portionOf } from "../../slow_parts.ts";

/** Of top-level tags. Each comes with all that is below it. */
const PAGE_SIZE = 100;
const Named = TagChangesSchema.pick({ name: true }).required();
const Edited = Named.extend({
  description: blankAsNull,
  color: blankAsNull.pipe(TagChangesSchema.shape.color.unwrap()),
  pinned: z.stringbool().default(false),
});

export const tags = new Hono<AppEnv>();

tags.get("/tags", (c) => {
  const { from } = readQuery(c, z.object({ from: z.coerce.number().int().min(0).catch(0) }));
  const portion = portionOf(c);
  const advice = from === 0 &&
    (portion === "quick"
      ? <Later href="/tags?slow=1" label={t("Suggestions")} />
      : <Advice advice={tagAdvice(c.var.pocket)} />);
  if (portion === "slow") return fragment(c, <div class="stack">{advice}</div>);
  const all = listTags(c.var.pocket);
  const branches = [...Map.groupBy(all, ({ name }) => name.split("/", 1)[0]).values()];
  const more = from + PAGE_SIZE < branches.length ? `/tags?from=${from + PAGE_SIZE}` : null;
  return page(c, { title: t("Tags"), narrow: true }, [
    <PageHead title={t("Tags")} />,
    <NameForm action="/tags" label={t("A new tag's name")} button={t("Make")} />,
    advice,
    <TagTree
      tags={branches.slice(from, from + PAGE_SIZE).flat()}
      pinned={all.filter(({ pinned }) => pinned)}
      more={more}
    />,
  ]);
});

tags.post("/tags", async (c) => {
  createTag(c.var.pocket, await readForm(c, Named));
  return done(c, { to: "/tags" });
});

tags.get("/tags/:id", async (c) => {
  const tag = getTag(c.var.pocket, c.req.param("id"));
  const { total } = await findItems(c.var.pocket, { query: tagQuery(tag.name), limit: 1 });
  return page(c, { title: tag.name, narrow: true }, <TagForm tag={tag} total={total} />);
});

tags.post("/tags/:id", async (c) => {
  changeTag(c.var.pocket, c.req.param("id"), await readForm(c, Edited));
  return done(c, { to: "/tags" });
});

tags.post("/tags/:id/merge", async (c) => {
  const { into } = await readForm(c, z.object({ into: z.string() }));
  const { name } = mergeTags(c.var.pocket, c.req.param("id"), into);
  return done(c, { to: "/tags", news: { text: t("Merged into “{name}”", { name }) } });
});

tags.post("/tags/:id/split", async (c) => {
  await splitTag(c.var.pocket, c.req.param("id"));
  return done(c, { to: "/tags" });
});

tags.post("/tags/:id/block", (c) => {
  const { name } = getTag(c.var.pocket, c.req.param("id"));
  changePreferences(c.var.pocket, {
    tag_blocklist: [...new Set([...preferencesOf(c.var.pocket).tag_blocklist, name])],
  });
  return done(c, { news: { text: t("“{name}” is on the blocklist, which you can change in Settings.", { name }) } });
});

tags.post("/tags/:id/delete", (c) => {
  const undo = { action: `/undo/${deleteTag(c.var.pocket, c.req.param("id"))}` };
  return done(c, { to: "/tags", news: { text: t("The tag is deleted. Its items are still in your pocket."), undo } });
});

tags.post("/advice/dismiss", async (c) => {
  dismissAdvice(c.var.pocket, (await readForm(c, z.object({ key: z.string() }))).key);
  return done(c, { part: null });
});
