import { join } from "node:path";
import { loadUrl } from "../../loaders/load_url.ts";
import { LoaderError } from "../../loaders/loader_error.ts";
import type { Document } from "../../model/document.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { linkOf, readRecordings, type Recording, replayOf } from "../services/recordings.ts";

/** These answer OCR and language-model clients or come from a subprocess, so no link leads to them through `fetch`. */
const OTHER_SERVICES = ["google-vision", "ollama", "openai", "anthropic", "gemini", "yt-dlp"];
const CONFIG = { reddit: { client_id: "stand-in", client_secret: "stand-in" } };
const WHITE_SPACE = /\s+/g;

interface Outcome {
  recording: Recording;
  wasAsked: boolean;
  passed: boolean;
}

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const folder = join(corpus, "services");
  const recordings = await readRecordings(folder);
  const outside = recordings.filter(({ service }) => OTHER_SERVICES.includes(service));
  const outcomes: Outcome[] = [];
  for (const recording of recordings) {
    if (!outside.includes(recording)) outcomes.push(await replay(recording, folder));
  }
  const unasked = outcomes.filter(({ wasAsked }) => !wasAsked).map(({ recording }) => recording.file);
  return [
    passRate("Content recordings that render their phrases", outcomes, "content"),
    passRate("Failure recordings not saved as content", outcomes, "failure"),
    { measure: "Recordings that no loader asks for", value: unasked.length, detail: unasked.join(", ") },
    {
      measure: "Recordings of other clients, not replayed",
      value: outside.length,
      detail: [...new Set(outside.map(({ service }) => service))].join(", "),
    },
  ];
}

/** A recording passes only if it does so both when every other route gives 404 and when every other route throws. */
async function replay(recording: Recording, folder: string): Promise<Outcome> {
  const outcome = { recording, wasAsked: true, passed: true };
  for (const others of ["404", "throw"] as const) {
    const { fetch, wasAsked } = await replayOf(recording, folder, others);
    const document = await loadUrl(linkOf(recording), { fetch, config: CONFIG }).catch((error) => {
      if (error instanceof LoaderError) return null;
      throw error;
    });
    outcome.wasAsked &&= wasAsked();
    outcome.passed &&= recording.expect === "failure"
      ? !document
      : document !== null && renders(document, recording.must_contain);
  }
  return outcome;
}

function renders({ title, author, text, markdown }: Document, phrases: string[]): boolean {
  const shown = [title, author, text, markdown].join(" ").replace(WHITE_SPACE, " ");
  return phrases.every((phrase) => shown.includes(phrase));
}

function passRate(measure: string, outcomes: Outcome[], expect: Recording["expect"]): Figure {
  const judged = outcomes.filter(({ recording }) => recording.expect === expect);
  const missed = judged.filter(({ passed }) => !passed).map(({ recording }) => recording.file);
  const passed = judged.length - missed.length;
  const detail = `${passed} of ${judged.length}${missed.length ? `; missed ${missed.join(", ")}` : ""}`;
  return { measure, value: passed / judged.length, unit: "%", atLeast: 1, detail };
}
