import type { ExportChoice, ExportFormat } from "../../model/transfer.ts";
import { HiddenFields } from "../kit/forms.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { message, t, tn } from "../language.ts";
import { TransferTabs } from "./import.tsx";

const FORMATS: [format: ExportFormat, icon: IconName, name: string, use: string][] = [
  ["json", "package", "JSON", message("Everything, with its files. Importing it gives it all back.")],
  ["markdown", "file-text", "Markdown", message("A folder of notes that opens in Obsidian.")],
  ["html", "bookmark", "HTML", message("Bookmarks in their folders, for any browser.")],
  ["csv", "table", "CSV", message("A row for each item, for a spreadsheet.")],
  ["epub", "book-open", "EPUB", message("A book for an e-reader.")],
  ["pdf", "printer", "PDF", message("For printing. It needs Chrome or Chromium on the server.")],
];
const SHELF_FORMATS: typeof FORMATS = [
  ["notion", "tv", "Notion", message("Your anime shelf as a table.")],
  ["myanimelist", "tv", "MyAnimeList", message("Your anime shelf, for MyAnimeList or AniList.")],
];

interface ExportProps {
  choice: ExportChoice;
  whole: boolean;
  count: number;
}

export function ExportPage({ choice: { ids = [], query }, whole, count }: ExportProps): Markup {
  const lead = whole
    ? tn(count, "Your whole pocket: {count} item.", "Your whole pocket: {count} items.")
    : tn(count, "The {count} item that you chose.", "The {count} items that you chose.");
  return (
    <>
      <PageHead title={t("Export")} lead={count > 0 && lead}>
        {!whole && <a class="button quiet" href="/export/choose">{t("Export everything")}</a>}
      </PageHead>
      <TransferTabs />
      {count === 0
        ? (
          <Empty
            icon="download"
            title={t("Nothing to export")}
            text={t("Whatever you save, you can take out again here.")}
          >
            <a class="button primary" href="/add">{t("Add")}</a>
          </Empty>
        )
        : (
          <form class="transfer-formats" method="post" action="/export/json">
            <HiddenFields fields={query === undefined ? { ids } : { query }} />
            {[...FORMATS, ...whole ? SHELF_FORMATS : []].map(([format, icon, name, use]) => (
              <button type="submit" class="panel" formaction={`/export/${format}`}>
                <Icon name={icon} />
                <strong>{name}</strong>
                <span class="muted small">{t(use)}</span>
              </button>
            ))}
          </form>
        )}
    </>
  );
}
