import { type Highlight, HIGHLIGHT_COLORS } from "../../model/organising.ts";
import type { HighlightedItem, PlacedHighlight } from "../../model/reader.ts";
import { Section } from "../item/frame.tsx";
import { siteOf } from "../items/parts.tsx";
import { SmallItem } from "../items/related.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead, Tabs } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { COLOR_NAMES } from "./colors.ts";

/** The id of a highlight's place on its item's page. */
export function anchorOf({ id }: Highlight): string {
  return `h-${id}`;
}

export function ItemHighlights({ itemId, highlights }: { itemId: string; highlights: PlacedHighlight[] }): Markup {
  return (
    <div id="item-highlights">
      {highlights.length > 0 && (
        <Section title={t("Highlights")}>
          <ul class="highlight-list">
            {highlights.map((highlight) => (
              <Entry key={highlight.id} highlight={highlight} page="" gone={!highlight.span} />
            ))}
          </ul>
          <ExportLink query={`item=${itemId}`} look="quiet small" />
        </Section>
      )}
    </div>
  );
}

function Entry({ highlight, page, gone }: { highlight: Highlight; page: string; gone?: boolean }): Markup {
  const { id, text, color, note } = highlight;
  return (
    <li id={gone ? anchorOf(highlight) : undefined} data-stop>
      <div class="grow">
        <a class="highlight-quote" dir="auto" data-color={color} href={`${page}#${anchorOf(highlight)}`}>{text}</a>
        {note && <p class="highlight-note muted" dir="auto">{note}</p>}
        {gone && <p class="chip warn">{t("No longer in the text")}</p>}
      </div>
      <a
        class="button quiet small icon-only"
        href={`/highlights/${id}`}
        data-highlight={id}
        aria-label={t("Edit the highlight")}
        title={t("Edit the highlight")}
      >
        <Icon name="pencil" />
      </a>
    </li>
  );
}

function ExportLink({ query, look = "" }: { query?: string; look?: string }): Markup {
  return (
    <a class={`button ${look}`} href={`/highlights/export${query ? `?${query}` : ""}`} download>
      <Icon name="download" />
      {t("Export as markdown")}
    </a>
  );
}

interface PageProps {
  groups: HighlightedItem[];
  color?: Highlight["color"];
  nextCursor: string | null;
}

export function HighlightsPage({ groups, color, nextCursor }: PageProps): Markup {
  const tabs = [
    { href: "/highlights", label: t("All"), current: !color },
    ...HIGHLIGHT_COLORS.map((one) => ({
      href: `/highlights?color=${one}`,
      label: t(COLOR_NAMES[one]),
      current: one === color,
    })),
  ];
  const older = nextCursor && new URLSearchParams({ ...color && { color }, cursor: nextCursor });
  return (
    <>
      <PageHead title={t("Highlights")}>
        {groups.length > 0 && <ExportLink query={color && `color=${color}`} />}
      </PageHead>
      {(groups.length > 0 || color) && <Tabs label={t("Colour")} tabs={tabs} />}
      {groups.length === 0 && (
        <Empty
          icon="highlighter"
          title={color ? t("None in this colour") : t("No highlights yet")}
          text={t("Select a passage while you read and pick a colour. It will be kept here, with your notes.")}
        >
          <a class="button primary" href="/queue">{t("Find something to read")}</a>
        </Empty>
      )}
      {groups.map(({ item, highlights }) => (
        <section class="panel highlight-group">
          <SmallItem item={item}>{[item.author, siteOf(item.url)].filter(Boolean).join(" · ")}</SmallItem>
          <ul class="highlight-list">
            {highlights.map((highlight) => (
              <Entry
                key={highlight.id}
                highlight={highlight}
                page={`/items/${item.id}`}
              />
            ))}
          </ul>
        </section>
      ))}
      {older && <a class="button" rel="next" href={`/highlights?${older}`}>{t("Older highlights")}</a>}
    </>
  );
}
