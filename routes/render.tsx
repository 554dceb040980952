import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { Child } from "hono/jsx";
import { z } from "zod";
import { countFindings } from "../store/findings.ts";
import { type News, Toast } from "../views/kit/toast.tsx";
import { Layout, type PageOptions } from "../views/shell/layout.tsx";
import type { Exchange } from "./env.ts";

/** Browsers drop tabs and line breaks from an address, and take a second slash for another site. */
const LOCAL_PATH = /^\/(?![/\\])\P{Cc}*$/u;
/** Browsers drop a cookie of more than 4 KB. */
const LONGEST_COOKIE = 3800;
const NewsCookie = z.object({
  text: z.string(),
  bad: z.boolean().optional(),
  undo: z.object({
    action: z.string().regex(LOCAL_PATH),
    fields: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
  }).optional(),
});

/** Whether htmx is asking for a part of a page. */
export function isPartial(c: Exchange): boolean {
  return c.req.header("hx-request-type") === "partial";
}

/** A whole page in the shell, with any news that a redirect left for it. */
export function page(c: Exchange, options: PageOptions, body: Child): Response | Promise<Response> {
  const toReview = options.bare ? 0 : countFindings(c.var.pocket, "review");
  c.header("vary", "HX-Request-Type, Accept-Language");
  return c.html(<Layout {...options} toReview={toReview} news={takeNews(c)}>{body}</Layout>);
}

/** A part of a page for htmx to swap in, with news to show as a toast. */
export function fragment(c: Exchange, body: Child, news?: News): Response | Promise<Response> {
  c.header("vary", "HX-Request-Type, Accept-Language");
  return c.html(
    <>
      {body}
      {news && (
        <hx-partial hx-target="#toasts">
          <Toast {...news} />
        </hx-partial>
      )}
    </>,
  );
}

export interface Outcome {
  /** What htmx swaps in, where it asked for a part. `null` removes its target. Left out, the browser goes to `to`. */
  part?: Child;
  news?: News;
  /** The default is the page that the form was on. */
  to?: string;
}

/** Answers a form that changed something, whether it was sent by htmx or by the browser. */
export function done(c: Exchange, { part, news, to }: Outcome = {}): Response | Promise<Response> {
  if (isPartial(c) && part !== undefined) {
    if (part === null) c.header("hx-reswap", "delete");
    return fragment(c, part, news);
  }
  if (news) leaveNews(c, news);
  const address = to && LOCAL_PATH.test(to) ? to : cameFrom(c);
  return c.req.header("hx-request") ? c.body(null, 204, { "hx-redirect": address }) : c.redirect(address, 303);
}

/** The page of Tasca's that the request was made from, or else the home page. */
export function cameFrom(c: Exchange): string {
  const from = URL.parse(c.req.header("referer") ?? "");
  return from && LOCAL_PATH.test(from.pathname) ? from.pathname + from.search : "/";
}

function leaveNews(c: Exchange, news: News): void {
  const whole = JSON.stringify(news);
  const value = encodeURIComponent(whole).length > LONGEST_COOKIE
    ? JSON.stringify({ text: news.text.slice(0, 300), bad: news.bad })
    : whole;
  setCookie(c, "news", value, { httpOnly: true, sameSite: "Strict", maxAge: 60 });
}

function takeNews(c: Exchange): News | undefined {
  const cookie = getCookie(c, "news");
  if (!cookie) return undefined;
  deleteCookie(c, "news");
  try {
    return NewsCookie.parse(JSON.parse(cookie));
  } catch {
    return undefined;
  }
}
