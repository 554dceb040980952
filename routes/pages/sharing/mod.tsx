import { Hono } from "hono";
import type { AppEnv } from "../../env.ts";
import { contents } from "./contents.tsx";
import { sharedItems } from "./item.tsx";
import { managing } from "./managing.tsx";
import { people } from "./people.tsx";
import { publicLinks } from "./public.tsx";

export const sharing = new Hono<AppEnv>();

// `contents` is last, because `/sharing/:id` would take the others' addresses.
for (const router of [managing, people, sharedItems, publicLinks, contents]) sharing.route("/", router);
