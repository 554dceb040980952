import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const backups = new Hono<AppEnv>();
