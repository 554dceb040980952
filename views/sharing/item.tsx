import type { Child } from "hono/jsx";
import type { Item, ItemFile } from "../../model/item.ts";
import type { Passage } from "../../model/reader.ts";
import type { SharedItem } from "../../model/sharing.ts";
import { Section } from "../item/frame.tsx";
import { ItemHead } from "../item/head.tsx";
import { Passages } from "../item/passages.tsx";
import { Icon } from "../kit/icon.tsx";
import { Code, Markdown } from "../kit/markdown.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { servingsText } from "../recipes/parts.tsx";
import { filePath, itemPath } from "./addresses.ts";
import { PlainTags } from "./list.tsx";
import { titleOf } from "./words.ts";

const RECORDING = /^(audio|video)\//;

interface ItemProps {
  item: SharedItem;
  files: ItemFile[];
  passages: Passage[];
  remarks: string[];
  link?: string;
  /** More for the line above the title. */
  tools?: Child;
  children?: Child;
}

/** Someone else's item, to read. */
export function SharedItemView({ item, files, passages, remarks, link, tools, children }: ItemProps): Markup {
  const servings = item.recipe && servingsText(item.recipe.servings);
  return (
    <article class="sharing-item stack">
      <div class="row spread no-print">
        <p class="muted small">
          {item.owner.name ? t("Shared by {name}", { name: item.owner.name }) : t("Shared with you")}
        </p>
        {tools}
      </div>
      <ItemHead
        item={item}
        title={[{ text: item.title, match: false }]}
        remarks={servings ? [servings] : remarks}
        signed={passages[0]?.type === "post"}
      />
      {item.tags.length > 0 && (
        <div class="row">
          <PlainTags names={item.tags} />
        </div>
      )}
      <Lead item={item} files={files} link={link} />
      <div id="reader" class={item.kind} dir="auto">
        <Passages item={item} passages={passages} />
      </div>
      <Files item={item} link={link} />
      {item.notes.length > 0 && <Section title={t("Notes")}>{item.notes.map((note) => <Note note={note} />)}</Section>}
      {children}
    </article>
  );
}

function Lead({ item, files, link }: Pick<ItemProps, "item" | "files" | "link">): Markup {
  const recording = files.find(({ mime }) => RECORDING.test(mime));
  if (recording) {
    const Player = recording.mime.startsWith("audio/") ? "audio" : "video";
    return <Player class="reader-lead" controls preload="metadata" src={filePath(item.id, recording.role, link)} />;
  }
  const image = item.kind === "image";
  const role = image
    ? item.files.find((one) => one === "display") ?? item.files.find((one) => one === "original")
    : item.has_preview && !item.content.includes("![") && "preview";
  const alt = image ? titleOf(item) : "";
  return <>{role && <img class="sharing-picture" src={filePath(item.id, role, link)} alt={alt} />}</>;
}

function Files({ item: { id, files, found_in }, link }: Pick<ItemProps, "item" | "link">): Markup {
  const links = [
    ...files.includes("original") ? [[filePath(id, "original", link), t("Open the original")]] : [],
    ...files.includes("archive") ? [[filePath(id, "archive", link), t("Open the stored page")]] : [],
    ...found_in.map((source) => [itemPath(source.id, link), t("See the screenshot it came from")]),
  ];
  return (
    <>
      {links.length > 0 && (
        <div class="row no-print">
          {links.map(([href, label]) => (
            <a class="button small" href={href}>
              <Icon name="paperclip" />
              {label}
            </a>
          ))}
        </div>
      )}
    </>
  );
}

function Note({ note: { title, text, kind, content, language } }: { note: Item }): Markup {
  return (
    <div class="note-card">
      {!text.trimStart().startsWith(title.replace(/…$/, "")) && <h3>{title}</h3>}
      {kind === "snippet" ? <Code code={content} language={language} /> : <Markdown source={content} typed />}
    </div>
  );
}
