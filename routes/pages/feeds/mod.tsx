import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const feeds = new Hono<AppEnv>();
