import { HIGHLIGHT_COLORS } from "../../model/organising.ts";
import { HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { COLOR_NAMES } from "./colors.ts";

/** The colours that show beside a selection, and the dialog in which a highlight is changed. */
export function Highlighter({ itemId }: { itemId: string }): Markup {
  return (
    <>
      <form
        id="highlighter"
        class="reader-float"
        aria-label={t("Highlight")}
        hx-post={`/items/${itemId}/highlights`}
        hx-target="#highlight-editor"
        hidden
      >
        <HiddenFields fields={{ text: "", prefix: "", suffix: "" }} />
        {HIGHLIGHT_COLORS.map((color, at) => (
          <button
            type="submit"
            class="button quiet icon-only"
            name="color"
            value={color}
            title={`${t(COLOR_NAMES[color])} (${at + 1})`}
            aria-label={t(COLOR_NAMES[color])}
            aria-keyshortcuts={at === 0 ? "1 h" : `${at + 1}`}
          >
            <span class="swatch" data-color={color}></span>
          </button>
        ))}
        <button type="submit" class="button quiet" name="then" value="edit" aria-keyshortcuts="5">
          <Icon name="message-square-plus" />
          {t("Note")}
        </button>
      </form>
      <button type="button" id="pick-sentence" class="unseen needs-script" tabindex={-1} aria-keyshortcuts="h">
        {t("Pick a sentence to highlight")}
      </button>
      <dialog id="highlight-editor" aria-label={t("Highlight")} closedby="any"></dialog>
    </>
  );
}
