import type { Child } from "hono/jsx";
import type { Markup } from "./markup.ts";

/** A slow part of a page, which is fetched once the rest is shown. With no script, `label` links to the page with it. */
export function Later({ href, label, children }: { href: string; label: string; children?: Child }): Markup {
  return (
    <div hx-get={href} hx-trigger="load" hx-swap="outerHTML">
      {children}
      <noscript>
        <a href={href}>{label}</a>
      </noscript>
    </div>
  );
}
