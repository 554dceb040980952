import { z } from "zod";
import { type GroupName, type Setting, SETTING_GROUPS } from "../../model/config/editable.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { VARIABLES } from "../../model/config/variables.ts";
import { PreferencesSchema } from "../../model/preferences.ts";
import type { Context, Pocket } from "../context.ts";
import { preferencesOf } from "../preferences.ts";

type Shape = z.core.JSONSchema.JSONSchema;

const KINDS: Record<string, Setting["kind"]> = {
  boolean: "switch",
  number: "number",
  integer: "number",
  array: "lines",
};

function configShape(): Shape {
  return z.toJSONSchema(ConfigSchema, { io: "input", unrepresentable: "any" });
}

export function valueAt(tree: unknown, key: string): unknown {
  return key.split(".").reduce((branch, name) => (branch as Record<string, unknown> | undefined)?.[name], tree);
}

/** A group's settings as they are now, with no secret in them. */
export function settingsOf(context: Context, group: GroupName): Setting[] {
  return SETTING_GROUPS[group].keys.map((key) => {
    const shape = key.split(".").reduce((outer, name) => outer.properties![name] as Shape, context.use(configShape));
    const variable = Object.keys(VARIABLES).find((name) => VARIABLES[name].join(".") === key && Deno.env.get(name));
    return { ...settingOf(key, shape, valueAt(context.config, key)), variable };
  });
}

/** A person's own preferences, in the same form. */
export function preferenceSettings(pocket: Pocket): Setting[] {
  const { properties } = z.toJSONSchema(z.object(PreferencesSchema.shape));
  return Object.entries(preferencesOf(pocket)).map(([key, value]) => settingOf(key, properties![key] as Shape, value));
}

/** The value that was typed for a setting, still to be checked. Null stands for the default. */
export function typedValue({ kind }: Setting, typed = ""): unknown {
  if (kind === "switch") return typed !== "";
  if (kind === "lines") return typed.split("\n").map((line) => line.trim()).filter(Boolean);
  if (!typed.trim()) return null;
  return kind === "number" ? Number(typed.replace(",", ".")) : typed.trim();
}

function settingOf(key: string, shape: Shape, value: unknown): Setting {
  const kind = shape.secret ? "secret" : shape.enum ? "choice" : KINDS[String(shape.type)] ?? "text";
  const text = [value ?? []].flat().join("\n");
  return {
    key,
    kind,
    value: kind === "secret" ? "" : text,
    filled: text !== "" && value !== false,
    fallback: shape.default?.toString(),
    choices: shape.enum?.map(String),
    range: {
      min: shape.minimum ?? (shape.exclusiveMinimum as number | undefined),
      max: shape.maximum,
      whole: shape.type === "integer",
    },
  };
}
