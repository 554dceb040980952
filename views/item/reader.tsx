import type { Child } from "hono/jsx";
import type { Item, ItemFile, ItemSummary } from "../../model/item.ts";
import { SmallItem } from "../items/related.tsx";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { isLongRead } from "./head.tsx";

const RECORDING = /^(?:audio|video)\//;

export function ReaderBody({ item, progress, children }: { item: Item; progress: number; children: Child }): Markup {
  return (
    <div
      id="reader"
      class={item.kind}
      dir="auto"
      lang={item.kind === "snippet" ? undefined : item.language ?? undefined}
      data-progress={progress}
      data-progress-url={isLongRead(item) ? `/items/${item.id}/progress` : undefined}
      data-resumed={t("Back where you stopped reading")}
    >
      {children}
    </div>
  );
}

/** The stored recording. Failing that, the link's picture, unless the text has pictures of its own. */
export function Lead({ item, files }: { item: Item; files: ItemFile[] }): Markup {
  const recording = files.find(({ mime }) => RECORDING.test(mime));
  if (recording) {
    const Player = recording.mime.startsWith("audio/") ? "audio" : "video";
    return <Player class="reader-lead" controls preload="metadata" src={`/items/${item.id}/files/${recording.role}`} />;
  }
  const pictured = item.kind === "link" && item.has_preview && !item.content.includes("![");
  return <>{pictured && <img class="reader-lead" src={`/items/${item.id}/files/preview`} alt="" />}</>;
}

/** What to do on reaching the end. */
export function ReaderEnd({ item, next }: { item: ItemSummary; next?: ItemSummary }): Markup {
  const { id, read_at } = item;
  return (
    <footer id="reader-end" class="no-print">
      <Action
        action={`/items/${id}/read`}
        fields={{ read: `${!read_at}` }}
        target="#reader-end"
        icon="check"
        pressed={Boolean(read_at)}
        label={read_at ? t("Marked as read") : t("Mark as read")}
        shortcut="m"
      />
      {next && <SmallItem item={next}>{t("Next in your queue")}</SmallItem>}
    </footer>
  );
}
