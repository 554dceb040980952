import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const review = new Hono<AppEnv>();
