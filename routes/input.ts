import { z } from "zod";
import { TascaError } from "../model/errors.ts";
import { acceptedType } from "../pocket/capture/file_type.ts";
import type { Exchange } from "./env.ts";
import type { FileCheck } from "./multipart.ts";

/** `value` in the shape of `schema`, or an error that names the field at fault. */
export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 5).map(({ path, message }) =>
    path.length ? `${path.join(".")}: ${message}` : message
  );
  throw new TascaError("invalid_input", faults.join("; "));
}

/** A form's fields. One that was sent several times is an array: see `many`. */
export async function readForm<Schema extends z.ZodType>(
  c: Exchange,
  schema: Schema,
  check?: FileCheck,
): Promise<z.output<Schema>> {
  const fields = c.req.header("content-type")?.startsWith("multipart/")
    ? import("./multipart.ts").then(({ readMultipart }) => readMultipart(c.req.raw, check))
    : c.req.parseBody({ all: true });
  return checked(schema, await fields.catch(cutShort));
}

/** A form whose files are to be saved. A large one is refused as soon as it passes the limit for its kind. */
export function readUploads<Schema extends z.ZodType>(c: Exchange, schema: Schema): Promise<z.output<Schema>> {
  return readForm(c, schema, (name, size, start) => acceptedType(c.var.pocket.config, name, size, start));
}

function cutShort(cause: unknown): never {
  throw cause instanceof TascaError
    ? cause
    : new TascaError("invalid_input", "The request did not arrive whole.", { cause });
}

export async function readJson<Schema extends z.ZodType>(c: Exchange, schema: Schema): Promise<z.output<Schema>> {
  const text = await c.req.text().catch(cutShort);
  const deepest = c.var.pocket.config.limits.nesting_depth;
  if (depthOf(text) > deepest) {
    throw new TascaError("too_large", `The body nests deeper than ${deepest} (limits.nesting_depth).`);
  }
  let value: unknown;
  try {
    value = text.trim() ? JSON.parse(text) : {};
  } catch (cause) {
    throw new TascaError("invalid_input", "The body is not valid JSON.", { cause });
  }
  const { known, unknown } = sortedKeys(schema, value);
  if (unknown.length > 0 && unknown.length === Object.keys(value!).length) {
    throw new TascaError("invalid_input", `${unknown[0]}: no such field. The fields are ${known.join(", ")}.`);
  }
  reportIgnored(c, unknown);
  return checked(schema, value);
}

export function readQuery<Schema extends z.ZodType>(c: Exchange, schema: Schema): z.output<Schema> {
  return checked(schema, c.req.query());
}

/** A form field that may be sent any number of times, such as a set of checkboxes. */
export function many<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>[]> {
  return z.preprocess((value) => [value ?? []].flat(), z.array(schema)).default([]);
}

/** A form field that means "none" when it is left blank. */
export const blankAsNull: z.ZodType<string | null> = z.string().trim().transform((text) => text || null);

/** A list of ids in one field, with commas between, as `ordering.js` sends it. */
export const Order = z.object({ ids: z.string().transform((ids) => ids.split(",")) });

/** The API's query, with a note of any parameter that has no effect. */
export function readApiQuery<Schema extends z.ZodType>(c: Exchange, schema: Schema): z.output<Schema> {
  reportIgnored(c, sortedKeys(schema, c.req.query()).unknown);
  return readQuery(c, schema);
}

/** The keys that an object's schema has, and those of `value` that it lacks. */
function sortedKeys(schema: z.ZodType, value: unknown): { known: string[]; unknown: string[] } {
  if (!(schema instanceof z.ZodObject) || typeof value !== "object" || !value || Array.isArray(value)) {
    return { known: [], unknown: [] };
  }
  const known = Object.keys(schema.shape);
  return { known, unknown: Object.keys(value).filter((key) => !known.includes(key)) };
}

/** A program may send more than Tasca reads, so that is no error, but it is never passed over in silence. */
function reportIgnored(c: Exchange, keys: string[]): void {
  if (keys.length === 0) return;
  c.header(
    "tasca-ignored",
    keys.slice(0, 20).map((key) => encodeURIComponent(key.slice(0, 60).toWellFormed())).join(", "),
    { append: true },
  );
}

/** How deep JSON's brackets go, found without parsing it, which is what takes the memory. */
function depthOf(json: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const mark = json[at];
    if (mark === "\\") at++;
    else if (mark === '"') inString = !inString;
    else if (!inString && (mark === "[" || mark === "{")) deepest = Math.max(deepest, ++depth);
    else if (!inString && (mark === "]" || mark === "}")) depth--;
  }
  return deepest;
}
