import { z } from "zod";
import { accessSettings } from "./access.ts";
import { backupSettings } from "./backup.ts";
import { coreSettings } from "./core.ts";
import { languageModelsSettings } from "./language_models.ts";
import { loadingSettings } from "./loading.ts";
import { readingSettings } from "./reading.ts";
import { searchSettings } from "./search.ts";
import { sourceSettings } from "./sources.ts";
import { watchSettings } from "./watch.ts";

export const ConfigSchema = z.object({
  ...readingSettings,
  ...coreSettings,
  ...loadingSettings,
  ...sourceSettings,
  ...searchSettings,
  ...accessSettings,
  ...languageModelsSettings,
  ...backupSettings,
  ...watchSettings,
});

export type Config = z.output<typeof ConfigSchema>;
/** A configuration as a person writes it: every key is optional. */
export type ConfigInput = z.input<typeof ConfigSchema>;
