import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { add } from "./add.tsx";
import { entry } from "./entry.tsx";
import { lists } from "./lists.tsx";
import { shelf } from "./shelf.tsx";

export const anime = new Hono<AppEnv>();

// An entry's page comes last, since its address would match the others'.
for (const router of [shelf, add, lists, entry]) anime.route("/anime", router);
