import { answerCalls } from "../../clients/worker_calls.ts";
import type { Mode } from "../../model/finding.ts";
import type { Examination } from "../findings/examine.ts";
import { examineText } from "./examine.ts";

export type ExamineCalls = { examine(asked: { text: string; mode?: Mode }): Examination };

answerCalls({ examine: ({ text, mode }) => examineText(text, mode) } satisfies ExamineCalls);
