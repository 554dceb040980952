import { OpenAPIHono } from "@hono/zod-openapi";
import { VERSION } from "../../model/version.ts";
import type { AppEnv } from "../env.ts";
import type { ApiArea } from "./endpoint.ts";
import { accounts } from "./accounts.ts";
import { anime } from "./anime.ts";
import { bookmarkSync } from "./bookmark_sync.ts";
import { collections } from "./collections.ts";
import { enrichment } from "./enrichment.ts";
import { feeds } from "./feeds.ts";
import { highlights } from "./highlights.ts";
import { items } from "./items.ts";
import { notes } from "./notes.ts";
import { reading } from "./reading.ts";
import { recipes } from "./recipes.ts";
import { review } from "./review.ts";
import { rules } from "./rules.ts";
import { search } from "./search.ts";
import { sharing } from "./sharing.ts";
import { tags } from "./tags.ts";
import { transfer } from "./transfer.ts";

const AREAS: ApiArea[] = [
  items,
  notes,
  tags,
  collections,
  highlights,
  review,
  enrichment,
  search,
  reading,
  anime,
  recipes,
  transfer,
  feeds,
  rules,
  accounts,
  bookmarkSync,
  sharing,
];

export const api = new OpenAPIHono<AppEnv>();
for (const { router } of AREAS) api.route("/", router);

api.openAPIRegistry.registerComponent("securitySchemes", "bearer", { type: "http", scheme: "bearer" });

export function apiDocument(): ReturnType<typeof api.getOpenAPI31Document> {
  return api.getOpenAPI31Document({
    openapi: "3.1.0",
    info: { title: "Tasca", version: VERSION, description: "With one owner on loopback, no token is needed." },
    servers: [{ url: "/api/v1" }],
    security: [{}, { bearer: [] }],
  });
}

api.get("/openapi.json", (c) => c.json(c.var.pocket.use(apiDocument) as object));
