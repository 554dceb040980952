import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const highlights = new Hono<AppEnv>();
