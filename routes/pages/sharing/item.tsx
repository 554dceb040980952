import { Hono } from "hono";
import type { Child } from "hono/jsx";
import { z } from "zod";
import type { Pocket } from "../../../pocket/context.ts";
import { layOut } from "../../../pocket/reading/passages.ts";
import { mayDeleteComment, type Sight, sightOf } from "../../../pocket/sharing/access.ts";
import { addComment, listComments, removeComment } from "../../../pocket/sharing/comments.ts";
import { shownFiles, shownItem } from "../../../pocket/sharing/shown.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { t } from "../../../views/language.ts";
import { Comments } from "../../../views/sharing/comments.tsx";
import { SharedItemView } from "../../../views/sharing/item.tsx";
import { titleOf } from "../../../views/sharing/words.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { reach } from "./reach.ts";

export function commentsOf(pocket: Pocket, id: string): Markup {
  const sight = sightOf(pocket, id);
  return (
    <Comments
      itemId={id}
      comments={listComments(pocket, id)}
      mayDelete={({ author }) => mayDeleteComment(pocket, sight, author.id)}
    />
  );
}

/** An item's read-only page, for a recipient or for a public link. */
export function readOnly(
  sight: Sight,
  { link, tools, after }: { link?: string; tools?: Child; after?: Child },
): { title: string; body: Markup } {
  const item = shownItem(sight);
  return {
    title: titleOf(item),
    body: (
      <SharedItemView item={item} files={shownFiles(sight, item)} {...layOut(item)} link={link} tools={tools}>
        {after}
      </SharedItemView>
    ),
  };
}

export const sharedItems = new Hono<AppEnv>().basePath("/sharing/items/:id");

sharedItems.get("/", (c) => {
  const sight = reach(() => sightOf(c.var.pocket, c.req.param("id")));
  if (sight.own) return c.redirect(`/items/${sight.id}`);
  const { title, body } = readOnly(sight, { after: commentsOf(c.var.pocket, sight.id) });
  return page(c, { title, narrow: true }, body);
});

sharedItems.post("/comments", async (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  addComment(pocket, id, (await readForm(c, z.object({ content: z.string() }))).content);
  return done(c, { part: commentsOf(pocket, id) });
});

sharedItems.post("/comments/:comment_id/delete", (c) => {
  const [{ pocket }, { id, comment_id }] = [c.var, c.req.param()];
  const { author, content } = removeComment(pocket, id, comment_id);
  const again = { action: `/sharing/items/${id}/comments`, fields: { content }, target: "#comments" };
  const undo = author.id === pocket.owner ? again : undefined;
  return done(c, { part: commentsOf(pocket, id), news: { text: t("The comment is deleted"), undo } });
});
