#!/usr/bin/env node
// What `npm install -g` puts on PATH. It runs Tasca on the Deno that npm installed beside it.
// package.json lists Deno as optional only so that Deno, which reads that file too, does not fetch itself.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const deno = createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
const flags = ["-A", "--config", here("deno.json")];
const child = spawn(deno, ["run", ...flags, here("main.ts"), ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
});

// Tasca finishes what it is doing before it stops, so this process waits for it.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
