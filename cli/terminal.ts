import { InvalidArgumentError } from "commander";

/** Saved text can hold escape codes, which a terminal would obey. */
// deno-lint-ignore no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;
const THOUSANDS = /\B(?=(\d{3})+$)/g;
const encoder = new TextEncoder();

function printable(text: string): string {
  return text.replace(CONTROL_CHARACTER, "");
}

/** Writes a line of results to stdout, whole, before returning. */
export function print(line = ""): void {
  const bytes = encoder.encode(`${printable(line)}\n`);
  for (let written = 0; written < bytes.length;) written += Deno.stdout.writeSync(bytes.subarray(written));
}

export function printJson(value: unknown): void {
  print(
    JSON.stringify(value).replace(
      CONTROL_CHARACTER,
      (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  );
}

/** Writes progress or a warning to stderr. */
export function tell(line = ""): void {
  console.error("%s", printable(line));
}

/** `counted(2, "link")` is "2 links". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  // Not `toLocaleString`, whose first call takes as long as a search.
  return `${String(count).replace(THOUSANDS, ",")} ${count === 1 ? noun : plural}`;
}

/** An option parser for a whole number from `least` to `most`. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** Resolves with the exit code that suits it when the person presses Ctrl-C or the system asks Tasca to stop. */
export function interruption(): Promise<number> {
  return new Promise((resolve) => {
    Deno.addSignalListener("SIGINT", () => resolve(130));
    if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => resolve(143));
  });
}
