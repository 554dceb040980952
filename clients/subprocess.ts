import { Buffer } from "node:buffer";
import { type ChildProcess, spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import process from "node:process";
import { messageOf, TascaError } from "../model/errors.ts";

const WINDOWS = process.platform === "win32";
const MAX_OUTPUT_BYTES = 64e6;
const KEPT_ERROR_CHARACTERS = 20_000;

export interface RunOptions {
  timeoutMs: number;
  signal?: AbortSignal;
  /** Added to this process's own variables. */
  env?: Record<string, string>;
}

export interface Finished {
  ok: boolean;
  stdout: string;
  /** Only its end, where programs put the reason that they failed. */
  stderr: string;
}

/** The path of a program, given as a path or as a name on PATH, or null if there is none. */
export function findProgram(name: string): string | null {
  const folders = basename(name) === name ? (process.env.PATH ?? "").split(delimiter).filter(Boolean) : [];
  const places = folders.length > 0 ? folders.map((folder) => join(folder, name)) : [name];
  return places.flatMap((place) => WINDOWS ? [place, `${place}.exe`] : [place]).find(isProgram) ?? null;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs a program to its end, with no shell. One that overruns its time or floods its output is killed. */
export function runProgram(path: string, args: readonly string[], options: RunOptions): Promise<Finished> {
  const { timeoutMs, signal, env } = options;
  const name = basename(path);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(path, args, { stdio: ["ignore", "pipe", "pipe"], env: { ...process.env, ...env } });
    const output: Uint8Array[] = [];
    let size = 0;
    let stderr = "";
    let stopped = false;
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    const stop = (reason: unknown): void => {
      stopped = true;
      release();
      kill(child).then(() => reject(reason));
    };
    const abort = (): void => stop(signal?.reason);
    const timer = setTimeout(() => {
      stop(new TascaError("timed_out", `${name} did not finish within ${timeoutMs / 1000} s.`));
    }, timeoutMs);
    signal?.addEventListener("abort", abort, { once: true });
    child.stdout?.on("data", (chunk: Uint8Array) => {
      output.push(chunk);
      size += chunk.length;
      if (size > MAX_OUTPUT_BYTES) stop(new TascaError("too_large", `${name} printed too much to be an answer.`));
    });
    child.stderr?.setEncoding("utf8").on("data", (text) => stderr = (stderr + text).slice(-KEPT_ERROR_CHARACTERS));
    child.on("error", (cause) => {
      stop(new TascaError("missing_tool", `${name} could not be started (${messageOf(cause)}).`, { cause }));
    });
    child.on("close", (code) => {
      release();
      if (!stopped) resolve({ ok: code === 0, stdout: Buffer.concat(output).toString(), stderr });
    });
  });
}

/** The pipes are closed too: a program that the child started may hold them open, and dies when it next writes. */
function kill(child: ChildProcess): Promise<void> {
  child.stdout?.destroy();
  child.stderr?.destroy();
  const running = child.pid !== undefined && child.exitCode === null && child.signalCode === null;
  return new Promise((resolve) => running ? child.once("exit", () => resolve()).kill("SIGKILL") : resolve());
}

/** A new folder for a program's files, removed with its contents when it goes out of scope. */
export async function scratchFolder(): Promise<{ path: string } & AsyncDisposable> {
  const path = await Deno.makeTempDir({ prefix: "tasca-" });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}
