import { createHash } from "node:crypto";
import { Hono } from "hono";
import { z } from "zod";
import { ITEM_KINDS } from "../../../model/item.ts";
import { ItemEditSchema } from "../../../model/organising.ts";
import { readCode } from "../../../pocket/notes/code.ts";
import { CODE_SIGNS } from "../../../pocket/notes/code_signs.ts";
import { createNote } from "../../../pocket/notes/create.ts";
import { editItem } from "../../../pocket/organise/edit.ts";
import { tagList } from "../../../pocket/organise/tagging.ts";
import { getItem } from "../../../store/items.ts";
import { PageHead, Tabs } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { Editor, Preview } from "../../../views/notes/editor.tsx";
import type { AppEnv } from "../../env.ts";
import { checked, many, readForm, readQuery } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { notesOf } from "./parts.tsx";

const LANGUAGES = Object.keys(CODE_SIGNS).sort();
const WRITTEN = ["title", "content", "summary", "language"] as const;
const LINE_END = /\r\n?/g;

/** Forms send every line break as CRLF. */
const typed = z.string().transform((text) => text.replace(LINE_END, "\n")).optional();
const language = z.string().trim().toLowerCase().max(40).optional();
const NoteKind = z.object({ kind: z.enum(["note", "snippet"]).default("note") });
const NewNote = NoteKind.extend({
  title: ItemEditSchema.shape.title,
  content: typed,
  language,
  tags: z.string().default(""),
});
const Draft = z.object({ kind: z.enum(ITEM_KINDS), content: typed, language });
const Edit = z.object({ title: typed, content: typed, summary: typed, language, shown: many(z.string()) });

export const notes = new Hono<AppEnv>();

notes.get("/notes/new", (c) => {
  const { kind } = readQuery(c, NoteKind);
  const title = kind === "snippet" ? t("New snippet") : t("New note");
  const tabs = [
    { href: "/notes/new", label: t("Note"), current: kind === "note" },
    { href: "/notes/new?kind=snippet", label: t("Snippet"), current: kind === "snippet" },
  ];
  return page(
    c,
    { title, scripts: ["editor.js"] },
    <>
      <PageHead title={title}>
        <Tabs label={t("What to write")} tabs={tabs} />
      </PageHead>
      <Editor draft={{ kind }} action="/notes" back="/add" languages={LANGUAGES} hidden={{}} />
    </>,
  );
});

notes.post("/notes", async (c) => {
  const { tags, language, ...note } = await readForm(c, NewNote);
  const { id } = createNote(c.var.pocket, { ...note, language: language || undefined, tags: tagList(tags) });
  return done(c, { to: `/items/${id}`, news: { text: t("Saved") } });
});

notes.post("/notes/preview", async (c) => {
  const { kind, content = "", language } = await readForm(c, Draft);
  const snippet = kind === "snippet" ? readCode(content) : null;
  return fragment(
    c,
    <Preview kind={kind} content={snippet?.code ?? content} language={language || snippet?.language} />,
  );
});

notes.post("/items/:id/notes", async (c) => {
  const parent_id = c.req.param("id");
  createNote(c.var.pocket, { ...await readForm(c, z.object({ content: typed })), parent_id });
  return done(c, { part: notesOf(c.var.pocket, parent_id) });
});

notes.get("/items/:id/edit", (c) => {
  const item = getItem(c.var.pocket, c.req.param("id"));
  const shown = WRITTEN.map((field) => fingerprint(field, item[field] ?? ""));
  const lead = item.kind !== "note" && item.kind !== "snippet" &&
    t("What you change here stays when the item is reloaded.");
  return page(
    c,
    { title: t("Edit"), scripts: ["editor.js"] },
    <>
      <PageHead title={t("Edit")} lead={lead} />
      <Editor
        draft={item}
        action={`/items/${item.id}/edit`}
        back={`/items/${item.id}`}
        languages={LANGUAGES}
        hidden={{ shown }}
      />
    </>,
  );
});

notes.post("/items/:id/edit", async (c) => {
  const { shown, ...form } = await readForm(c, Edit);
  // A field that was left as it was shown is no edit. It must not undo what was loaded while the form was open.
  const written = WRITTEN.filter((field) =>
    form[field] !== undefined && !shown.includes(fingerprint(field, form[field]))
  );
  const edit = checked(ItemEditSchema, Object.fromEntries(written.map((field) => [field, form[field]])));
  if (edit.summary?.trim() === "") edit.summary = null;
  if (form.language === "") edit.language = readCode(form.content ?? "").language;
  const { id, parent_id } = editItem(c.var.pocket, c.req.param("id"), edit);
  return done(c, { to: parent_id ? `/items/${parent_id}#item-notes` : `/items/${id}`, news: { text: t("Saved") } });
});

function fingerprint(field: string, value: string): string {
  return createHash("sha256").update(`${field} ${value.replace(LINE_END, "\n")}`).digest("base64url").slice(0, 16);
}
