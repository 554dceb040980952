import { Hono } from "hono";
import { getCookie } from "hono/cookie";
import { z } from "zod";
import type { Item, ItemKind, ItemSummary } from "../../../model/item.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { shownImage } from "../../../pocket/images/picture.ts";
import { setFlag } from "../../../pocket/organise/flags.ts";
import { hitBoxes } from "../../../pocket/reading/hits.ts";
import { layOut } from "../../../pocket/reading/passages.ts";
import { queuedIds, rememberProgress } from "../../../pocket/reading/queue.ts";
import { markMatches } from "../../../pocket/search/marks.ts";
import { sightOf } from "../../../pocket/sharing/access.ts";
import { findingsIn } from "../../../store/findings.ts";
import { filesOf, findItemFile } from "../../../store/item_files.ts";
import { getItem, getSummary, summariesOf } from "../../../store/items.ts";
import { progressOf } from "../../../store/reading_queue.ts";
import { Highlighter } from "../../../views/highlights/highlighter.tsx";
import { countWaiting, Findings, type FindingsProps } from "../../../views/item/findings.tsx";
import { ItemFrame, Section } from "../../../views/item/frame.tsx";
import { ItemHead } from "../../../views/item/head.tsx";
import { ImageView } from "../../../views/item/image.tsx";
import { Lead, ReaderBody, ReaderEnd } from "../../../views/item/reader.tsx";
import { CopyTool, ReaderTools } from "../../../views/item/tools.tsx";
import type { Markup } from "../../../views/kit/markup.ts";
import { t } from "../../../views/language.ts";
import { itemPath } from "../../../views/sharing/addresses.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { itemParts, toolbarOf } from "./parts.tsx";
import { markedText } from "./text.tsx";

const OWN_PAGES: Partial<Record<ItemKind, string>> = { recipe: "/recipes", anime: "/anime" };

export const reader = new Hono<AppEnv>().basePath("/items/:id");

reader.get("/", async (c) => {
  const { pocket } = c.var;
  const { id, own } = sightOf(pocket, c.req.param("id"));
  if (!own) return c.redirect(itemPath(id));
  const item = getItem(pocket, id);
  if (OWN_PAGES[item.kind]) return c.redirect(`${OWN_PAGES[item.kind]}/${item.id}${new URL(c.req.url).search}`);
  const query = c.req.query("q") ?? "";
  const { passages, remarks } = layOut(item);
  const { body, highlights } = await markedText(pocket, item, passages, query);
  const text = <ReaderBody item={item} progress={progressOf(pocket, item.id)}>{body}</ReaderBody>;
  const found = findingsOf(pocket, item);
  const image = item.kind === "image";
  const code = item.kind === "snippet";
  const tools = code ? <CopyTool /> : !image && item.text !== "" && <ReaderTools cookies={getCookie(c)} />;
  const aside = <>{!image && found.findings.length > 0 && <Findings {...found} />}{highlights}</>;
  return page(
    c,
    { title: item.title || t("Untitled"), scripts: ["reader.js"] },
    <ItemFrame parts={itemParts(pocket, item)} tools={tools} aside={aside} wide={image || code}>
      <ItemHead
        item={item}
        title={markMatches(query, item.title)}
        remarks={remarks}
        signed={passages[0]?.type === "post"}
      />
      {image ? imageOf(pocket, found, query, text) : articleOf(pocket, item, text)}
      <Highlighter itemId={item.id} />
    </ItemFrame>,
  );
});

// Asked for while AniList has titles to confirm. With no change there is no reply to swap in, so focus stays put.
reader.get("/findings", (c) => {
  const found = findingsOf(c.var.pocket, getSummary(c.var.pocket, c.req.param("id")));
  const same = `${countWaiting(found.findings)}` === c.req.query("waiting");
  return same ? c.body(null, 204) : fragment(c, <Findings {...found} />);
});

reader.post("/read", async (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  setFlag(pocket, id, "read", (await readForm(c, z.object({ read: z.stringbool() }))).read);
  c.header("hx-reswap", "outerMorph");
  const item = getSummary(pocket, id);
  // What is read has left the queue, which the toolbar shows.
  const toolbar = <hx-partial hx-target="#item-toolbar" hx-swap="outerHTML">{toolbarOf(pocket, item)}</hx-partial>;
  return done(c, { part: <>{endOf(pocket, item)}{toolbar}</> });
});

reader.post("/progress", async (c) => {
  const { progress } = await readForm(c, z.object({ progress: z.coerce.number().min(0).max(1) }));
  rememberProgress(c.var.pocket, c.req.param("id"), progress);
  return c.body(null, 204);
});

function findingsOf(pocket: Pocket, item: ItemSummary): FindingsProps {
  const findings = findingsIn(pocket, item.id).filter(({ guess }) => !guess);
  return { item, findings, targets: summariesOf(pocket, findings.flatMap(({ target_id }) => target_id ?? [])) };
}

function imageOf(pocket: Pocket, found: FindingsProps, query: string, text: Markup): Markup {
  const { item, findings } = found;
  const shown = shownImage(pocket, item.id);
  const boxes = query && shown
    ? hitBoxes(query, shown.reading)
    : findings.flatMap(({ state, kind, data }) => state === "rejected" || kind === "recipe" ? [] : data.boxes);
  return (
    <ImageView item={item} shown={shown} original={findItemFile(pocket, item.id, "original")} boxes={boxes}>
      {shown && <Findings {...found} />}
      {item.word_count > 0 && <Section title={t("Text in the image")}>{text}</Section>}
    </ImageView>
  );
}

function articleOf(pocket: Pocket, item: Item, text: Markup): Markup {
  const readable = (item.kind === "link" || item.kind === "pdf") && item.text !== "" && !item.trashed_at;
  return (
    <>
      <Lead item={item} files={filesOf(pocket, item.id)} />
      {text}
      {readable && endOf(pocket, item)}
    </>
  );
}

function endOf(pocket: Pocket, item: ItemSummary): Markup {
  const [next] = summariesOf(pocket, queuedIds(pocket, 2).filter((id) => id !== item.id));
  return <ReaderEnd item={item} next={next} />;
}
