import { Hono } from "hono";
import { t } from "../../../views/language.ts";
import { type ApiDocument, Reference } from "../../../views/reference/page.tsx";
import { apiDocument } from "../../api/mod.ts";
import type { AppEnv } from "../../env.ts";
import { page } from "../../render.tsx";

export const reference = new Hono<AppEnv>();

reference.get(
  "/api",
  (c) =>
    page(
      c,
      { title: t("API reference") },
      <Reference document={c.var.pocket.use(apiDocument) as unknown as ApiDocument} />,
    ),
);
