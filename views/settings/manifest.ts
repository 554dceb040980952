import { t } from "../language.ts";
import { visit } from "../visit.ts";

/** What lets a browser install Tasca and offer it under Share. */
export function manifest(): Record<string, unknown> {
  const { asset, language } = visit();
  const icon = (name: string, size: number, purpose: string): Record<string, string> => ({
    src: asset(`icons/${name}_${size}.png`),
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose,
  });
  return {
    id: "/",
    name: "Tasca",
    short_name: "Tasca",
    description: t("A pocket for everything you save."),
    lang: language,
    start_url: "/",
    scope: "/",
    display: "standalone",
    theme_color: "#0096C7",
    background_color: "#F7F9FA",
    icons: [192, 512].flatMap((size) => [icon("plain", size, "any"), icon("full", size, "maskable")]),
    shortcuts: [{ name: t("Add"), url: "/add" }, { name: t("Search"), url: "/search" }],
    share_target: {
      action: "/share",
      method: "POST",
      enctype: "multipart/form-data",
      params: {
        title: "title",
        text: "text",
        url: "url",
        files: [{ name: "files", accept: ["image/*", "application/pdf"] }],
      },
    },
  };
}
