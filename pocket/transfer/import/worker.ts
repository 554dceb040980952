import { answerCalls } from "../../../clients/worker_calls.ts";
import { readEntries } from "./read_entries.ts";

const calls = { readEntries };
export type ReadingCalls = typeof calls;

answerCalls(calls);
