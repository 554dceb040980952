import { answerCalls } from "../../../clients/worker_calls.ts";
import { entryReader } from "./entry_reader.ts";

answerCalls(entryReader());
