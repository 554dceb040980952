import type { Child } from "hono/jsx";
import { formatWhen } from "../language.ts";
import { visit } from "../visit.ts";
import { Icon, type IconName } from "./icon.tsx";
import type { Markup } from "./markup.ts";

/** A page's title, with its main actions as children. */
export function PageHead({ title, lead, children }: { title: string; lead?: Child; children?: Child }): Markup {
  return (
    <header class="page-head">
      <div>
        <h1>{title}</h1>
        {lead && <p class="muted">{lead}</p>}
      </div>
      {children && <div class="row">{children}</div>}
    </header>
  );
}

/** Says what goes on an empty page. Its children offer the first step. */
export function Empty(
  { icon, title, text, children }: { icon: IconName; title: string; text: string; children?: Child },
): Markup {
  return (
    <div class="empty">
      <span class="empty-art">
        <Icon name={icon} />
      </span>
      <h2>{title}</h2>
      <p class="muted">{text}</p>
      {children && <div class="row">{children}</div>}
    </div>
  );
}

const NOTICE_ICONS = {
  info: "info",
  good: "circle-check",
  warn: "triangle-exclamation-point",
  bad: "circle-exclamation-point",
} as const;

export function Notice({ tone = "info", children }: { tone?: keyof typeof NOTICE_ICONS; children: Child }): Markup {
  return (
    <div class={`notice ${tone}`}>
      <Icon name={NOTICE_ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}

export interface Tab {
  href: string;
  label: string;
  icon?: IconName;
  /** The default is whether `href` is the page's own path. */
  current?: boolean;
}

/** Links to sibling pages or views, with the present one marked. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): Markup {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(({ href, label, icon, current = href === visit().url.pathname }) => (
        <a href={href} aria-current={current ? "page" : undefined}>{icon && <Icon name={icon} />}{label}</a>
      ))}
    </nav>
  );
}

export function When({ time }: { time: string }): Markup {
  return <time datetime={time}>{formatWhen(time)}</time>;
}

const WEB_ADDRESS = /^https?:\/\//i;

/** A link to a saved address. Anything but a web address is shown as plain text. */
export function OutsideLink(
  { href, class: style, children }: { href: string | null; class?: string; children: Child },
): Markup {
  if (!href || !WEB_ADDRESS.test(href)) return <span class={style}>{children}</span>;
  return <a href={href} class={style} target="_blank" rel="noopener noreferrer">{children}</a>;
}
