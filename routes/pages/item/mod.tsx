import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { actions } from "./actions.tsx";
import { notes } from "./notes.tsx";
import { organising } from "./organising.tsx";
import { reader } from "./reader.tsx";

export const item = new Hono<AppEnv>();

for (const router of [reader, actions, organising, notes]) item.route("/", router);
