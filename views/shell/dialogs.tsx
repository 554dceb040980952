import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { places } from "./places.ts";

const SHORTCUTS: [heading: string, [keys: string, what: string][]][] = [
  [message("Anywhere"), [
    ["Ctrl K", message("Find or go to anything")],
    ["/", message("Search")],
    ["j k", message("Next or previous")],
    ["x", message("Select")],
    ["u", message("Undo")],
    ["?", message("Show these shortcuts")],
  ]],
  [message("Review"), [
    ["a", message("Accept")],
    ["r", message("Reject")],
    ["1 … 5", message("Pick another title")],
    ["e", message("Edit")],
  ]],
  [message("An item"), [["f", message("Favourite")], ["y", message("Archive")], ["t", message("Add a tag")], [
    "#",
    message("Delete"),
  ]]],
];

export function ShortcutsDialog(): Markup {
  const jumps = places().flat().flatMap(({ key, label }): [string, string][] => key ? [[`g ${key}`, label]] : []);
  return (
    <dialog id="shortcuts" aria-labelledby="shortcuts-title" closedby="any">
      <form method="dialog" class="row spread">
        <h2 id="shortcuts-title">{t("Keyboard shortcuts")}</h2>
        <button type="submit" class="button quiet icon-only" aria-label={t("Close")}>
          <Icon name="x" />
        </button>
      </form>
      <div class="shortcuts">
        {[...SHORTCUTS, [message("Go to"), jumps] as const].map(([heading, entries]) => (
          <section>
            <h3>{t(heading)}</h3>
            <dl>
              {entries.map(([keys, what]) => (
                <div>
                  <dt>{t(what)}</dt>
                  <dd>{keys.split(" ").map((key) => key === "…" ? key : <kbd>{key}</kbd>)}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </dialog>
  );
}

export function PaletteDialog(): Markup {
  return (
    <dialog id="palette" aria-label={t("Find or go to anything")} closedby="any">
      <form action="/search" class="search-box">
        <Icon name="search" />
        <input
          type="search"
          name="q"
          autocomplete="off"
          aria-label={t("Find or go to anything")}
          placeholder={t("Find or go to anything")}
          hx-get="/palette"
          hx-trigger="input changed delay:80ms, opened"
          hx-target="#palette-results"
          hx-sync="this:replace"
        />
      </form>
      <div id="palette-results" class="places"></div>
    </dialog>
  );
}
