import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const rules = new Hono<AppEnv>();
