import { Hono } from "hono";
import type { Context } from "../pocket/context.ts";
import { access } from "./access/guard.ts";
import { AREAS, areasFor, importArea } from "./areas.ts";
import { assets } from "./assets.ts";
import type { AppEnv } from "./env.ts";
import { notFound, showError } from "./errors.tsx";
import { files } from "./files.ts";
import { securityHeaders } from "./guards/headers.ts";
import { knownHost } from "./guards/host.ts";
import { identify } from "./guards/identify.ts";
import { bodySize, requestRate } from "./guards/limits.ts";
import { sameOrigin } from "./guards/origin.ts";
import { visits } from "./visits.ts";

/** The dashboard and the API, or only some areas of them. Every request passes the same guards, in this order. */
export async function createApp(context: Context, areas: string[] = Object.keys(AREAS)): Promise<Hono<AppEnv>> {
  const app = new Hono<AppEnv>();
  app.use(visits(context), securityHeaders, knownHost(context), sameOrigin, requestRate(context));
  app.use(identify(context), access, bodySize(context));
  app.get("/healthz", (c) => c.json({ status: "ok" }));
  app.route("/", assets).route("/", files);
  for (const area of areas) app.route(area === "api" ? "/api/v1" : "/", await importArea(area));
  return app.notFound(notFound).onError(showError);
}

/** Answers as the whole app does, but loads each area on its first request, which keeps an idle server small. */
export function appOnDemand(context: Context): Deno.ServeHandler<Deno.NetAddr> {
  const apps = new Map<string, Promise<Hono<AppEnv>>>();
  return async (request, info) => {
    const areas = areasFor(new URL(request.url).pathname);
    const app = await apps.getOrInsertComputed(areas.join(), () => createApp(context, areas));
    return await app.fetch(request, info);
  };
}
