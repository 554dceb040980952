import { background as anime } from "../anime/background.ts";
import { background as backup } from "../backup/background.ts";
import { background as capture } from "../capture/background.ts";
import { background as enrich } from "../enrich/background.ts";
import { background as feeds } from "../feeds/background.ts";
import { background as links } from "../links/background.ts";
import { background as organise } from "../organise/background.ts";
import { background as rules } from "../rules/background.ts";
import { background as search } from "../search/background.ts";
import { background as transfer } from "../transfer/background.ts";
import { background as watch } from "../watch/background.ts";
import type { Background, Chore, JobKind, Listener } from "./background.ts";

const FEATURES: Background[] = [capture, links, search, organise, enrich, anime, transfer, backup, feeds, rules, watch];

export const JOB_KINDS: Record<string, JobKind> = Object.assign({}, ...FEATURES.map((feature) => feature.jobs));
export const CHORES: Chore[] = FEATURES.flatMap((feature) => feature.chores ?? []);
export const LISTENERS: Listener[] = FEATURES.flatMap((feature) => feature.listeners ?? []);
