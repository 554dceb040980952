import type { ItemInProgress } from "../../model/reader.ts";
import { Section } from "../item/frame.tsx";
import { readingTime } from "../item/head.tsx";
import { ItemRows } from "../items/lists.tsx";
import { Action, type ActionProps } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OrderControls } from "../kit/ordering.tsx";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";

export interface QueueProps {
  /** The start of the queue. */
  queued: ItemInProgress[];
  totals: { items: number; words: number };
  begun: ItemInProgress[];
  unread: ItemInProgress[];
  /** How many to ask for to see more of the queue. */
  more: number;
}

export function Queue({ queued, totals, begun, unread, more }: QueueProps): Markup {
  const lead = tn(totals.items, "{count} item, about {time}", "{count} items, about {time}", {
    time: readingTime(totals.words),
  });
  const offered = (title: string, items: ItemInProgress[]): Markup | false =>
    items.length > 0 && (
      <Section title={title}>
        <ItemRows
          items={items}
          extra={(item) => (
            <>
              <Progress item={item} />
              <Step item={item} step="add" icon="plus" label={t("Read later")} iconOnly={false} look="small" />
            </>
          )}
        />
      </Section>
    );
  return (
    <div id="queue" class="stack">
      <PageHead title={t("Reading queue")} lead={queued.length > 0 && lead}>
        {queued.length > 0 && (
          <a class="button primary" href={`/items/${queued[0].id}`}>
            <Icon name="book-open" />
            {t("Start reading")}
          </a>
        )}
      </PageHead>
      {queued.length === 0 && (
        <Empty
          icon="book-open"
          title={t("Nothing is queued")}
          text={t("Line up what you mean to read, in the order you like. Press Read later on any item.")}
        >
          {begun.length + unread.length === 0 && <a class="button primary" href="/add">{t("Save a link")}</a>}
        </Empty>
      )}
      {queued.length > 0 && (
        <div data-ordered="/queue/order">
          <ItemRows items={queued} extra={(item) => <Controls item={item} />} />
        </div>
      )}
      {totals.items > queued.length && <a class="button" href={`/queue?show=${more}`}>{t("Show more")}</a>}
      {offered(t("Begun"), begun)}
      {offered(t("Saved lately and not read"), unread)}
    </div>
  );
}

function Controls({ item }: { item: ItemInProgress }): Markup {
  return (
    <>
      <Progress item={item} />
      <Step item={item} step="read" icon="check" label={t("Mark as read")} />
      <Step item={item} step="remove" icon="x" label={t("Take out of the queue")} />
      <OrderControls address={`/queue/${item.id}`} target="#queue" />
    </>
  );
}

function Step({ item, step, ...look }: { item: ItemInProgress; step: string } & Omit<ActionProps, "action">): Markup {
  return <Action action={`/queue/${item.id}/${step}`} target="#queue" look="quiet small" iconOnly {...look} />;
}

function Progress({ item: { progress, word_count } }: { item: ItemInProgress }): Markup {
  const begun = progress > 0.02 && progress < 1;
  return (
    <span class="queue-time muted small">
      {begun
        ? t("{time} left", { time: readingTime(word_count * (1 - progress)) })
        : word_count > 0 && readingTime(word_count)}
      {begun && <progress max="1" value={progress} aria-label={t("Read so far")}></progress>}
    </span>
  );
}
