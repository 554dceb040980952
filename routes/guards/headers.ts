import type { MiddlewareHandler } from "hono";

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "media-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join("; ");

const DEFAULTS = {
  "content-security-policy": PAGE_POLICY,
  "x-content-type-options": "nosniff",
  // With `no-referrer`, a form would send `Origin: null` and be refused.
  "referrer-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  // Not `no-store`, which would stop the back button from keeping a page as it was.
  "cache-control": "private, no-cache",
};

/** Adds the security headers that a route has not set for itself. */
export const securityHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  // Not `c.header`, which by now would copy the whole page for each one.
  const { headers } = c.res;
  for (const [name, value] of Object.entries(DEFAULTS)) if (!headers.has(name)) headers.set(name, value);
};
