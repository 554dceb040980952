import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { actions } from "./actions.tsx";

export const item = new Hono<AppEnv>();

for (const router of [actions]) item.route("/", router);
