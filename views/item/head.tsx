import type { Item, ItemSummary } from "../../model/item.ts";
import type { Segment } from "../../model/search.ts";
import { KINDS } from "../items/kinds.ts";
import { Marked } from "../items/parts.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OutsideLink } from "../kit/page_parts.tsx";
import { formatDate, t } from "../language.ts";
import { siteOf } from "../items/parts.tsx";

const WORDS_A_MINUTE = 230;
/** A title longer than this is a post's opening words, which would shout at a headline's size. */
const HEADLINE_LENGTH = 70;

export function readingTime(words: number): string {
  const minutes = Math.max(1, Math.round(words / WORDS_A_MINUTE));
  return minutes < 60
    ? t("{minutes} min", { minutes })
    : t("{hours} h {minutes} min", { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

/** Whether it is long enough for a reading time and a place in it to mean anything. */
export function isLongRead({ kind, word_count }: ItemSummary): boolean {
  return kind !== "image" && kind !== "snippet" && word_count >= WORDS_A_MINUTE / 2;
}

interface HeadProps {
  item: Item;
  title: Segment[];
  remarks: string[];
  /** The content opens with a post that has its own author and date. */
  signed: boolean;
}

export function ItemHead({ item, title, remarks, signed }: HeadProps): Markup {
  const { kind, url, author, published, summary } = item;
  const facts = [
    ...signed ? [] : [author, published && formatDate(published)],
    ...remarks,
    kind === "snippet" && item.language,
    isLongRead(item) && t("{time} to read", { time: readingTime(item.word_count) }),
  ].filter(Boolean);
  return (
    <header class="reader-head">
      <OutsideLink href={url} class="reader-source">
        <Icon name={KINDS[kind].icon} />
        {siteOf(url) || t(KINDS[kind].one)}
      </OutsideLink>
      <h1 dir="auto" class={item.title.length > HEADLINE_LENGTH ? "long" : undefined}>
        {item.title ? <Marked segments={title} /> : t("Untitled")}
      </h1>
      {facts.length > 0 && <p class="muted">{facts.join(" · ")}</p>}
      {summary && (
        <details class="reader-summary" open={item.edited.includes("summary")}>
          <summary>{t("Summary")}</summary>
          <p dir="auto">{summary}</p>
        </details>
      )}
    </header>
  );
}
