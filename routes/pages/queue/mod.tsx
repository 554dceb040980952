import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const queue = new Hono<AppEnv>();
