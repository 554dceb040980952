import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const transfer = new Hono<AppEnv>();
