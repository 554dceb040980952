import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const add = new Hono<AppEnv>();
