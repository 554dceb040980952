import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { cookbook } from "./cookbook.tsx";
import { editing } from "./editing.tsx";
import { joining } from "./joining.tsx";
import { recipe } from "./recipe.tsx";

export const recipes = new Hono<AppEnv>();

// `recipe` is last, because its `/:id` would take the others' fixed paths.
for (const router of [cookbook, editing, joining, recipe]) recipes.route("/", router);
