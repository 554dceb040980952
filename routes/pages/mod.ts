import type { Hono } from "hono";
import type { AppEnv } from "../env.ts";
import { accounts } from "./accounts/mod.tsx";
import { add } from "./add/mod.tsx";
import { anime } from "./anime/mod.tsx";
import { backups } from "./backups/mod.tsx";
import { browse } from "./browse/mod.tsx";
import { collections } from "./collections/mod.tsx";
import { feeds } from "./feeds/mod.tsx";
import { highlights } from "./highlights/mod.tsx";
import { home } from "./home/mod.tsx";
import { item } from "./item/mod.tsx";
import { queue } from "./queue/mod.tsx";
import { recipes } from "./recipes/mod.tsx";
import { recommendations } from "./recommendations/mod.tsx";
import { reference } from "./reference/mod.tsx";
import { review } from "./review/mod.tsx";
import { rules } from "./rules/mod.tsx";
import { settings } from "./settings/mod.tsx";
import { sharing } from "./sharing/mod.tsx";
import { shell } from "./shell.tsx";
import { tags } from "./tags/mod.tsx";
import { transfer } from "./transfer/mod.tsx";
import { trash } from "./trash/mod.tsx";

export const PAGES: Hono<AppEnv>[] = [
  shell,
  item,
  highlights,
  queue,
  add,
  review,
  browse,
  anime,
  recommendations,
  home,
  tags,
  collections,
  trash,
  recipes,
  transfer,
  backups,
  feeds,
  rules,
  settings,
  accounts,
  reference,
  sharing,
];
