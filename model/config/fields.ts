import { z } from "zod";

// The kinds of value that settings share.

/** A group of settings. Leaving it out gives every member its default. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodPrefault<z.ZodObject<Shape>> {
  const group = z.object(shape);
  return group.prefault({} as z.input<typeof group>);
}

/** The address of a service, without a closing slash. */
export const serviceUrl = z.url({
  protocol: /^https?$/,
  error: "expected an address that starts with http:// or https://",
})
  .overwrite((url) => url.replace(/\/+$/, ""));

/** A key or password. It is never shown, logged or exported. */
export const secret = z.string().meta({ secret: true });

export const share = z.number().min(0).max(1);
export const count = z.number().int().positive();
