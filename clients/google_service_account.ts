import { Buffer } from "node:buffer";
import { z } from "zod";
import { TascaError } from "../model/errors.ts";
import type { Http } from "./http/client.ts";

const KeyFile = z.object({
  client_email: z.string(),
  private_key: z.string(),
  token_uri: z.url().default("https://oauth2.googleapis.com/token"),
});
const Grant = z.object({ access_token: z.string(), expires_in: z.number().default(3600) });

const SCOPE = "https://www.googleapis.com/auth/cloud-platform";
const GRANT_TYPE = "urn:ietf:params:oauth:grant-type:jwt-bearer";
/** By the first byte of the byte-order mark. PowerShell's `>` saves UTF-16. */
const ENCODINGS: Record<number, string> = { 0xff: "utf-16le", 0xfe: "utf-16be" };
const RENEW_EARLY_SECONDS = 60;

/** Gives an access token for the service account whose key is at `path`, and keeps it until it nears its end. */
export function createTokenSource(path: string, http: Http): (signal?: AbortSignal) => Promise<string> {
  let held = { token: "", until: 0 };
  return async (signal) => {
    if (Date.now() < held.until) return held.token;
    const { address, assertion } = await signedClaim(path);
    const reply = await http.allowing(address).request(address, {
      headers: { "content-type": "application/x-www-form-urlencoded" },
      body: new URLSearchParams({ grant_type: GRANT_TYPE, assertion }).toString(),
      signal,
    });
    if (reply.status === 400 || reply.status === 401) {
      throw new TascaError("invalid_config", `Google refused the key in ${path}. Check the clock, or make a new key.`);
    }
    const { access_token, expires_in } = reply.orThrow().json(Grant);
    held = { token: access_token, until: Date.now() + (expires_in - RENEW_EARLY_SECONDS) * 1000 };
    return access_token;
  };
}

async function signedClaim(path: string): Promise<{ address: string; assertion: string }> {
  const { sign } = await import("node:crypto");
  const bytes = await Deno.readFile(path).catch(() => {
    throw new TascaError("invalid_config", `${path} cannot be opened. Check google_vision.credentials_file.`);
  });
  try {
    const key = KeyFile.parse(JSON.parse(new TextDecoder(ENCODINGS[bytes[0]] ?? "utf-8").decode(bytes)));
    const now = Math.floor(Date.now() / 1000);
    const claim = { iss: key.client_email, scope: SCOPE, aud: key.token_uri, iat: now, exp: now + 3600 };
    const unsigned = [{ alg: "RS256", typ: "JWT" }, claim]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    const signature = sign("sha256", Buffer.from(unsigned), key.private_key).toString("base64url");
    return { address: key.token_uri, assertion: `${unsigned}.${signature}` };
  } catch {
    // The parser's own message could quote the key.
    throw new TascaError("invalid_config", `${path} is not a service account's JSON key. Download it again.`);
  }
}
