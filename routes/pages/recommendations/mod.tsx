import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const recommendations = new Hono<AppEnv>();
