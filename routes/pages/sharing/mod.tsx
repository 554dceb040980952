import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";

export const sharing = new Hono<AppEnv>();
