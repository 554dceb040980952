import { z } from "zod";

// Services change their replies without notice. Only what a document cannot do without is required of them.

/** A value that may be missing, null or of another shape. */
export function maybe<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> {
  return schema.optional().catch(undefined);
}

/** The members of a list that fit `schema`. A missing list is empty. */
export function listOf<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>[]> {
  return maybe(z.array(maybe(schema))).transform((items) => items?.filter((item) => item !== undefined) ?? []);
}

export const words = maybe(z.string());
export const flag = maybe(z.boolean());
/** A number, which some services send as a string. */
export const amount = maybe(z.union([z.number(), z.string().min(1).transform(Number).pipe(z.number())]));
/** A written date or Unix seconds, as ISO 8601. */
export const moment = maybe(z.union([z.number(), z.string()])).transform(isoDate);

const UNIX_SECONDS = /^\d{9,11}$/;

export function isoDate(value: string | number | null | undefined): string | null {
  if (!value) return null;
  const date = new Date(typeof value === "number" || UNIX_SECONDS.test(value) ? Number(value) * 1000 : value);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

/** JSON that was embedded in a page, or undefined when it is not there or does not fit. */
export function embedded<Schema extends z.ZodType>(
  json: string | null | undefined,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return maybe(schema).parse(JSON.parse(json ?? ""));
  } catch {
    return undefined;
  }
}

/** Every value under `key` that fits `schema`, in order and at any depth outside the `except` key. */
export function findAll<Schema extends z.ZodType>(
  data: unknown,
  key: string,
  schema: Schema,
  except?: string,
): z.output<Schema>[] {
  const found: unknown[] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    for (const [name, value] of Object.entries(node)) {
      if (name === key) found.push(value);
      else if (name !== except) visit(value);
    }
  };
  visit(data);
  return listOf(schema).parse(found);
}

const SHOWN_COUNT = /(\d[\d,]*(?:\.\d+)?)\s?([kmb]\b)?/i;
const MULTIPLES: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9 };

/** A count as an English page shows it: `4,737 likes` or `1.2K`. */
export function shownCount(text: string | null | undefined): number | undefined {
  const match = SHOWN_COUNT.exec(text ?? "");
  return match
    ? Math.round(Number(match[1].replaceAll(",", "")) * (MULTIPLES[match[2]?.toLowerCase()] ?? 1))
    : undefined;
}
