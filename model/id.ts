const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

/** A short id that sorts by time, which keeps index pages close together. It is unique but not secret. */
export function newId(): string {
  const random = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => ALPHABET[byte % 32]);
  return Date.now().toString(36).padStart(8, "0") + random.join("");
}
