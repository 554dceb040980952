import type { IconName } from "../kit/icon.tsx";
import { message } from "../language.ts";
import { visit } from "../visit.ts";

export interface Place {
  href: string;
  label: string;
  icon: IconName;
  /** Pressed after `g`, it goes there. */
  key?: string;
}

const GUEST_PLACES = ["/sharing", "/settings"];

/** Every page that the sidebar, the menu and the command palette offer, in groups. */
const PLACES: Place[][] = [
  [
    { href: "/", label: message("Home"), icon: "house", key: "h" },
    { href: "/add", label: message("Add"), icon: "plus", key: "a" },
    { href: "/review", label: message("Review"), icon: "scan-eye", key: "r" },
    { href: "/collection", label: message("Everything"), icon: "layout-grid", key: "e" },
    { href: "/queue", label: message("Reading queue"), icon: "book-open", key: "q" },
  ],
  [
    { href: "/anime", label: message("Anime"), icon: "tv", key: "n" },
    { href: "/recommendations", label: message("Recommendations"), icon: "sparkles" },
    { href: "/recipes", label: message("Recipes"), icon: "chef-hat", key: "p" },
  ],
  [
    { href: "/collections", label: message("Collections"), icon: "folder", key: "c" },
    { href: "/tags", label: message("Tags"), icon: "tag", key: "t" },
    { href: "/highlights", label: message("Highlights"), icon: "highlighter", key: "l" },
  ],
  [
    { href: "/feeds", label: message("Feeds"), icon: "rss", key: "f" },
    { href: "/rules", label: message("Rules"), icon: "workflow" },
    { href: "/import", label: message("Import and export"), icon: "arrow-down-up", key: "i" },
    { href: "/sharing", label: message("Sharing"), icon: "users" },
  ],
  [
    { href: "/trash", label: message("Trash"), icon: "trash" },
    { href: "/settings", label: message("Settings"), icon: "settings", key: "s" },
  ],
];

/** The places that the visitor may go. */
export function places(): Place[][] {
  return visit().viewer?.role === "guest" ? [PLACES.flat().filter(({ href }) => GUEST_PLACES.includes(href))] : PLACES;
}
