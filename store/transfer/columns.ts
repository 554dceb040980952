import { z } from "zod";

/** How one column is written in an export, and what an import accepts for it. */
export interface Column {
  schema: z.ZodType;
  /** How SQLite holds it, where that is not as JSON shows it. */
  stored?: "json" | "flag";
  /** The table whose row it names. Only a row of the same file can be named. */
  refers?: string;
  /** Ids can stand inside its text, and are changed with the rows that they name. */
  mentions?: boolean;
}

/** One table as a list in the export. */
export interface Section {
  table: string;
  columns: Record<string, Column>;
  /** Columns that are not exported, besides `owner`. */
  omitted?: string[];
  /** The table has no `owner`: a row belongs to whoever has the row that its first column names. */
  ownerless?: boolean;
  /** The columns in which a row that the pocket already has would be the same. */
  twinBy?: string[];
  /** The pocket cannot hold two twins. */
  unique?: boolean;
  /** A further condition on the rows to export. */
  where?: string;
  /** Which rows go with a choice of items, given as `chosen`. The default is by `item_id`, or else none. */
  withItems?: string;
}

export const plain = (schema: z.ZodType): Column => ({ schema });
export const json = (schema: z.ZodType): Column => ({ schema, stored: "json" });
export const mentioning = (column: Column): Column => ({ ...column, mentions: true });

export const oneOf = (...values: readonly string[]): Column => plain(z.enum(values));
export const webAddress: z.ZodType = z.string().regex(/^https?:\/\//i).refine(URL.canParse);

const idText = z.string().regex(/^[\w-]{1,64}$/);
export const reference = (table: string): Column => ({ schema: idText, refers: table });
/** It becomes null when the row that it names is not in the file. */
export const optionalReference = (table: string): Column => ({ schema: idText.nullish(), refers: table });

export const id = plain(idText);
export const item = reference("items");
export const text = plain(z.string());
export const textOrEmpty = plain(z.string().default(""));
export const optionalText = plain(z.string().nullish());
export const integer = plain(z.int());
export const optionalInteger = plain(z.int().nullish());
export const number = plain(z.number());
export const optionalNumber = plain(z.number().nullish());
export const time = plain(z.iso.datetime());
export const optionalTime = plain(z.iso.datetime().nullish());
export const flag: Column = { schema: z.boolean().default(false), stored: "flag" };
export const names = json(z.array(z.string()).default([]));
