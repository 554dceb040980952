import process from "node:process";
import type { Browser as Chrome } from "puppeteer-core";
import { messageOf, TascaError } from "../../model/errors.ts";
import { findProgram } from "../subprocess.ts";

const USUAL_PLACES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "microsoft-edge",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Pages go out through a guarded proxy, which does the look-ups. These two close the ways round it.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
  "--webrtc-ip-handling-policy=disable_non_proxied_udp",
];

/** The browser to use: the configured one, or else the first in a usual place. Null if there is none. */
export function findBrowser(configured?: string): string | null {
  return (configured ? [configured] : USUAL_PLACES).map(findProgram).find((path) => path !== null) ?? null;
}

export async function launchChrome(configured: string | undefined, timeoutMs: number): Promise<Chrome> {
  const executablePath = findBrowser(configured);
  if (!executablePath) {
    const message = configured
      ? `There is no browser at ${configured}. Correct browser.path.`
      : "No Chrome or Chromium was found. Install one, or set browser.path.";
    throw new TascaError("missing_tool", message);
  }
  const { launch } = await import("puppeteer-core");
  try {
    return await launch({
      executablePath,
      // Chromium will not start as root with its sandbox on.
      args: process.getuid?.() === 0 ? [...FLAGS, "--no-sandbox"] : FLAGS,
      // Over a pipe, no debugging port is open to other programs, and the browser ends if Tasca is killed.
      pipe: true,
      timeout: timeoutMs,
      protocolTimeout: timeoutMs,
      defaultViewport: { width: 1280, height: 900 },
      // What a signal means is for the program that uses the browser to say.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    throw new TascaError("missing_tool", `The browser at ${executablePath} did not start (${reason}).`, { cause });
  }
}
