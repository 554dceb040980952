import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const recipes = new Hono<AppEnv>();
