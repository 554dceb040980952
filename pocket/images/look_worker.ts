import { answerCalls } from "../../clients/worker_calls.ts";
import type { Mode } from "../../model/finding.ts";
import type { Reading } from "../../model/reading.ts";
import { type Look, lookAt } from "./look.ts";

export type LookCalls = { look(asked: { reading: Reading; mode?: Mode }): Look };

answerCalls({ look: ({ reading, mode }) => lookAt(reading, mode) } satisfies LookCalls);
