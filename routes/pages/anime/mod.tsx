import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const anime = new Hono<AppEnv>();
