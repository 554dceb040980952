import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const settings = new Hono<AppEnv>();
