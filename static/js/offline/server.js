const PATIENCE_MS = 3000;
const PROBE_MS = 4000;
const DOUBT_MS = 500;
/** Whether the server has let a request hang and answered none since. */
let silent = false;

/** A proxy answers for a server that is down. Tasca's own replies all carry its policy. */
function isTascas(reply) {
  return reply.status < 502 || reply.headers.has("content-security-policy");
}

export function isSilent() {
  return silent;
}

export function isAnswering() {
  return fetch("/healthz", { signal: AbortSignal.timeout(PROBE_MS) }).then((reply) => reply.ok, () => false);
}

/**
 * The reply that is `coming`, or null when the server is away. Out of the server's network a request hangs for minutes,
 * so a slow one is waited for only if the server answers something else.
 */
export function unlessAway(coming) {
  return new Promise((resolve) => {
    const timer = setTimeout(async () => {
      if (silent) resolve(null);
      silent = !await isAnswering();
      if (silent) resolve(null);
    }, silent ? DOUBT_MS : PATIENCE_MS);
    coming.then((reply) => {
      silent &&= !isTascas(reply);
      resolve(isTascas(reply) ? reply : null);
    }, () => resolve(null)).finally(() => clearTimeout(timer));
  });
}
