import type { ItemSummary } from "../../model/item.ts";
import { KINDS } from "../items/kinds.ts";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { type Place, places } from "../shell/places.ts";

const COMMANDS: Place[] = [
  { href: "/notes/new", label: message("New note"), icon: "sticky-note" },
  { href: "/notes/new?kind=snippet", label: message("New snippet"), icon: "code" },
];

/** The pages and items that the text names, with the first ready for Enter. */
export function PaletteResults({ text, items }: { text: string; items: ItemSummary[] }): Markup {
  const wanted = text.trim().toLowerCase();
  const query = encodeURIComponent(text);
  const entries: { href: string; label: string; icon: IconName }[] = [
    ...[...places().flat(), ...COMMANDS].map((place) => ({ ...place, label: t(place.label) }))
      .filter(({ label }) => ` ${label.toLowerCase()}`.includes(` ${wanted}`)),
    ...items.map(({ id, title, kind }) => ({ href: `/items/${id}?q=${query}`, label: title, icon: KINDS[kind].icon })),
    ...wanted
      ? [
        { href: `/search?q=${query}`, label: t("Search for “{text}”", { text }), icon: "search" as const },
        { href: `/add?text=${query}`, label: t("Add “{text}”", { text }), icon: "plus" as const },
      ]
      : [],
  ];
  return (
    <div data-for={text}>
      {entries.map(({ href, label, icon }, index) => (
        <a href={href} class={index === 0 ? "chosen" : undefined}>
          <Icon name={icon} />
          <span class="clip">{label}</span>
        </a>
      ))}
    </div>
  );
}
