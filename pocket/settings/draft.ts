import { isDeepStrictEqual } from "node:util";
import { type GroupName, type Setting, SETTING_GROUPS, type SettingGroup } from "../../model/config/editable.ts";
import { MODEL_FEATURES } from "../../model/config/language_models.ts";
import { parseConfig } from "../../model/config/parse.ts";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import { userPath } from "../places.ts";
import { settingsOf, typedValue, valueAt } from "./describe.ts";

/** Keys travel in a header, and the error for a header that cannot be sent would quote them. */
const FITS_A_HEADER = /^[!-~]+$/;

export interface Form {
  /** What was typed, by key. A switch that is off is left out, and an empty secret stays as it is. */
  typed: Record<string, string | undefined>;
  /** The secrets to remove. */
  removed: string[];
}

export interface Draft {
  config: Config;
  /** What to write to the file, by key. Null stands for the default. */
  changes: Map<string, unknown>;
}

/** The configuration as it would be with a group's form filled in. Nothing is changed yet. */
export function draftOf(context: Context, group: GroupName, { typed, removed }: Form): Draft {
  const settings = settingsOf(context, group);
  const wanted = new Map<string, unknown>();
  for (const setting of settings.filter(({ variable }) => !variable)) {
    const { key, kind } = setting;
    const value = typedValue(setting, typed[key]);
    if (kind === "secret" && value !== null) checkSecret(key, String(value));
    const given = kind === "secret" ? value !== null || removed.includes(key) : kind === "switch" || key in typed;
    if (given) wanted.set(key, value);
  }
  const { config } = parseConfig(withValues(context.config, wanted), "These settings");
  const differs = (key: string): boolean => !isDeepStrictEqual(valueAt(config, key), valueAt(context.config, key));
  const changes = new Map([...wanted].filter(([key]) => differs(key)));
  const { address }: SettingGroup = SETTING_GROUPS[group];
  if (address && differs(address)) {
    for (const secret of settings.filter(({ kind }) => kind === "secret")) {
      if (secret.filled && !wanted.has(secret.key)) throw keptFromNewAddress(secret);
      // The file may have been given a key by hand since Tasca started, and that was meant for the old address too.
      changes.set(secret.key, wanted.get(secret.key) ?? null);
    }
  }
  return { config, changes };
}

/** Refuses values that have the right form but cannot work. */
export async function checkUsable({ config }: Draft, group: GroupName): Promise<void> {
  if (group === "language_models") {
    const chosen = MODEL_FEATURES.map((feature) => config.language_models[feature]);
    const nameless = chosen.find(({ provider, model }) => provider !== "none" && !model);
    if (nameless) throw new TascaError("invalid_config", `Name the ${nameless.provider} model to use.`);
  }
  for (const folder of group === "watch" ? config.watch.folders : []) {
    if ((await Deno.stat(userPath(folder)).catch(() => null))?.isDirectory) continue;
    throw new TascaError("invalid_config", `${folder} is not a folder on the computer where Tasca runs.`);
  }
  if (group === "backup" && config.backup.schedule) {
    const { Cron } = await import("croner");
    const never = `"${config.backup.schedule}" is no time that will come. Try "@daily" or "0 3 * * *".`;
    try {
      if (new Cron(config.backup.schedule).nextRun()) return;
    } catch (cause) {
      throw new TascaError("invalid_config", never, { cause });
    }
    throw new TascaError("invalid_config", never);
  }
}

function checkSecret(key: string, secret: string): void {
  if (key.endsWith(".password") || FITS_A_HEADER.test(secret)) return;
  throw new TascaError("invalid_config", "This key holds a space or an unusual character. Copy it again.");
}

function keptFromNewAddress({ variable }: Setting): TascaError {
  return new TascaError(
    "invalid_config",
    variable
      ? `The key comes from ${variable}, so its address can be changed only in the configuration file.`
      : "The address has changed, so type the key again, or remove it.",
  );
}

function withValues(config: Config, values: Map<string, unknown>): unknown {
  const tree = structuredClone(config);
  for (const [key, value] of values) {
    const dot = key.lastIndexOf(".");
    (valueAt(tree, key.slice(0, dot)) as Record<string, unknown>)[key.slice(dot + 1)] = value;
  }
  return tree;
}
