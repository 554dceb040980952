import type { ItemSummary } from "../../model/item.ts";
import type { Box, Reading } from "../../model/reading.ts";
import { BoxShape, MarkedImage } from "../items/marked_image.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

/** Where a finding was seen: an image with its reading, or else a text. */
export interface Source {
  item: ItemSummary;
  image: { reading: Reading; role: string } | null;
  text: string;
}

/** The image with `boxes` marked. Clicking a line ticks it in the `LinePicker`. */
export function SourcePane({ source: { item, image, text }, boxes }: { source: Source; boxes: Box[] }): Markup {
  if (!image) return <pre class="review-source as-text" tabindex={0}>{text}</pre>;
  const { width, height, lines } = image.reading;
  return (
    <div class="review-source" tabindex={0} role="group" aria-label={t("The screenshot")}>
      <MarkedImage
        picture={{ src: `/items/${item.id}/files/${image.role}`, alt: item.title, width, height }}
        boxes={boxes}
      >
        {lines.map(({ box }) => <BoxShape box={box} class="line" />)}
      </MarkedImage>
    </div>
  );
}

/** Makes a finding from any lines of the image. */
export function LinePicker({ source: { item, image }, open }: { source: Source; open?: boolean }): Markup | null {
  if (!image?.reading.lines.length) return null;
  return (
    <details class="panel line-picker" open={open}>
      <summary>{t("Something missed? Click a line in the image.")}</summary>
      <form
        class="stack"
        method="post"
        action={`/review/image/${item.id}`}
        hx-post={`/review/image/${item.id}`}
        hx-target="#review"
        hx-swap="outerHTML"
      >
        <fieldset>
          <legend class="unseen">{t("Lines of the image")}</legend>
          {image.reading.lines.map(({ text }, number) => (
            <label class="choice">
              <input type="checkbox" name="lines" value={number} />
              {text}
            </label>
          ))}
        </fieldset>
        <div class="row">
          <button type="submit" class="button" name="kind" value="url">
            <Icon name="link" />
            {t("It is a link")}
          </button>
          <button type="submit" class="button" name="kind" value="anime">
            <Icon name="tv" />
            {t("It is an anime")}
          </button>
          <button type="submit" class="button" name="kind" value="recipe">
            <Icon name="chef-hat" />
            {t("Ingredients")}
          </button>
        </div>
      </form>
    </details>
  );
}
