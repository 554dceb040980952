import type { Hono } from "hono";
import type { AppEnv } from "../env.ts";
import { shell } from "./shell.tsx";

export const PAGES: Hono<AppEnv>[] = [shell];
