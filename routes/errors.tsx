import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type ErrorCode, TascaError } from "../model/errors.ts";
import { Empty } from "../views/kit/page_parts.tsx";
import { Toast } from "../views/kit/toast.tsx";
import { t } from "../views/language.ts";
import type { Exchange } from "./env.ts";
import { page } from "./render.tsx";

const STATUSES: Record<ErrorCode, ContentfulStatusCode> = {
  invalid_input: 400,
  invalid_config: 400,
  unauthorized: 401,
  forbidden: 403,
  private_address: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  unsupported: 415,
  rate_limited: 429,
  missing_tool: 501,
  blocked: 502,
  bad_reply: 502,
  offline: 503,
  unavailable: 503,
  timed_out: 504,
  storage: 507,
};

export function statusOf({ code }: TascaError): ContentfulStatusCode {
  return STATUSES[code];
}

/** The one place where anything thrown becomes a reply: JSON for programs, a toast for htmx, or else a page. */
export function showError(error: unknown, c: Exchange): Response | Promise<Response> {
  const known = error instanceof TascaError ? error : null;
  if (!known) console.error(error);
  const message = known?.message ?? t("Something went wrong. The details are in Tasca's log.");
  c.status(known ? statusOf(known) : 500);
  if (known?.retryAfterMs) c.header("retry-after", `${Math.ceil(known.retryAfterMs / 1000)}`);
  if (c.req.path.startsWith("/api/")) return c.json({ error: { code: known?.code ?? "internal", message } });
  if (c.req.header("hx-request")) {
    c.header("hx-retarget", "#toasts");
    c.header("hx-reswap", "innerHTML");
    c.header("hx-push-url", "false");
    return c.html(<Toast text={t(message)} bad />);
  }
  const title = known?.code === "not_found" ? t("Nothing here") : t("That did not work");
  // A request that a guard turned away has no pocket, and must learn nothing of one.
  return page(
    c,
    { title, bare: !c.var.identity || known?.code === "storage" },
    <>
      <h1 class="unseen">{title}</h1>
      <Empty
        icon={known?.code === "not_found" ? "search-x" : "circle-exclamation-point"}
        title={title}
        text={t(message)}
      >
        <a class="button" href="/">{t("Go to the home page")}</a>
      </Empty>
    </>,
  );
}

export function notFound(c: Exchange): Response | Promise<Response> {
  return showError(new TascaError("not_found", t("There is nothing at this address.")), c);
}
