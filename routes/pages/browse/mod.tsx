import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const browse = new Hono<AppEnv>();
