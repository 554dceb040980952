import { findRule } from "../../store/rules/rules.ts";
import type { RunJob } from "../jobs/background.ts";
import { inSlices } from "../slices.ts";
import { fire } from "./act.ts";
import { candidatesOf } from "./preview.ts";

/** Applies a rule to every item that it matches and has not dealt with. */
export const run: RunJob = async (pocket, { payload }) => {
  const id = payload.rule as string;
  const rule = findRule(pocket, id);
  if (!rule?.enabled) return;
  await inSlices(pocket, (await candidatesOf(pocket, rule, id)).reverse(), (item) => {
    // Switching a rule off stops a long sweep.
    if (findRule(pocket, id)?.enabled) fire(pocket, rule, item, "bulk");
  });
};
