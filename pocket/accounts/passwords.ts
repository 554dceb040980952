import { Buffer } from "node:buffer";
import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { SHORTEST_PASSWORD } from "../../model/account.ts";
import { TascaError } from "../../model/errors.ts";

/** One of OWASP's equal settings for scrypt, and the one that needs only 16 MB. They are stored with each hash. */
const COST = { N: 2 ** 14, r: 8, p: 5 };
const KEY_BYTES = 32;

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, cost, (error, key) => error ? reject(error) : resolve(key))
  );
}

export async function hashPassword(password: string): Promise<string> {
  if ([...password].length < SHORTEST_PASSWORD) {
    throw new TascaError("invalid_input", `A password needs at least ${SHORTEST_PASSWORD} characters.`);
  }
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST.N, COST.r, COST.p, salt, (await derive(password, salt, COST)).toString("hex")].join("$");
}

/** With no hash it does the same work and says no, so that the time taken does not tell which addresses exist. */
export async function isPassword(password: string, hash: string | null): Promise<boolean> {
  const [, N, r, p, salt = "", key] = hash?.split("$") ?? [];
  const derived = await derive(password, salt, hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST);
  return hash !== null && timingSafeEqual(derived, Buffer.from(key, "hex"));
}
