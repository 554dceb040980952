import { Hono } from "hono";
import type { Context } from "../pocket/context.ts";
import { access } from "./access/guard.ts";
import { api } from "./api/mod.ts";
import { assets } from "./assets.ts";
import type { AppEnv } from "./env.ts";
import { notFound, showError } from "./errors.tsx";
import { files } from "./files.ts";
import { securityHeaders } from "./guards/headers.ts";
import { knownHost } from "./guards/host.ts";
import { identify } from "./guards/identify.ts";
import { bodySize, requestRate } from "./guards/limits.ts";
import { sameOrigin } from "./guards/origin.ts";
import { PAGES } from "./pages/mod.ts";
import { visits } from "./visits.ts";

/** The dashboard and the API. Every request passes the same guards, in this order. */
export function createApp(context: Context): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  app.use(visits(context), securityHeaders, knownHost(context), sameOrigin, requestRate(context));
  app.use(identify(context), access, bodySize(context));
  app.get("/healthz", (c) => c.json({ status: "ok" }));
  app.route("/api/v1", api);
  for (const router of [assets, files, ...PAGES]) app.route("/", router);
  return app.notFound(notFound).onError(showError);
}
