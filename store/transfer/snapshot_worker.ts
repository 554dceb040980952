import { answerCalls } from "../../clients/worker_calls.ts";
import { checkSnapshot, takeSnapshot } from "./snapshot.ts";

const calls = { takeSnapshot, checkSnapshot };
export type SnapshotCalls = typeof calls;

answerCalls(calls);
