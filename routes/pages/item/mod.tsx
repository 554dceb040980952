import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const item = new Hono<AppEnv>();
