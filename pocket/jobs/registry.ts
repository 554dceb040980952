import { background as anime } from "../anime/background.ts";
import { background as capture } from "../capture/background.ts";
import { background as enrich } from "../enrich/background.ts";
import { background as links } from "../links/background.ts";
import { background as organise } from "../organise/background.ts";
import { background as search } from "../search/background.ts";
import type { Background, Chore, JobKind, Listener } from "./background.ts";

const FEATURES: Background[] = [capture, links, search, organise, enrich, anime];

export const JOB_KINDS: Record<string, JobKind> = Object.assign({}, ...FEATURES.map((feature) => feature.jobs));
export const CHORES: Chore[] = FEATURES.flatMap((feature) => feature.chores ?? []);
export const LISTENERS: Listener[] = FEATURES.flatMap((feature) => feature.listeners ?? []);
