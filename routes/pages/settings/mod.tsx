import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { engines } from "./engines.tsx";
import { general } from "./general.tsx";
import { jobs } from "./jobs.tsx";
import { phone } from "./phone.tsx";
import { search } from "./search.tsx";

export const settings = new Hono<AppEnv>();

for (const router of [general, search, engines, jobs, phone]) settings.route("/", router);
