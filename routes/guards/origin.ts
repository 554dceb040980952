import type { MiddlewareHandler } from "hono";
import { TascaError } from "../../model/errors.ts";
import { visit } from "../../views/visit.ts";
import type { AppEnv } from "../env.ts";
import { bearerToken } from "./identify.ts";

const READING_METHODS = ["GET", "HEAD", "OPTIONS"];

/** Refuses a change that a page from another origin asks for. Programs that are not browsers send neither header. */
export const sameOrigin: MiddlewareHandler<AppEnv> = (c, next) => {
  const site = c.req.header("sec-fetch-site");
  const origin = c.req.header("origin");
  // `none` is the person's own act, such as sharing to the installed app.
  const own = site === "same-origin" || site === "none" ||
    (!site && (!origin || URL.parse(origin)?.host === visit().url.host));
  // A page cannot add a token to a request without leave, which Tasca never gives. An extension can.
  if (own || bearerToken(c) || READING_METHODS.includes(c.req.method)) return next();
  throw new TascaError("forbidden", "Another site asked for this change, so it was refused.");
};
