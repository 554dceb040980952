import { TascaError } from "../model/errors.ts";
import { DEFAULT_PREFERENCES, type PreferenceChanges, type Preferences } from "../model/preferences.ts";
import { readSetting, writeSetting } from "../store/settings.ts";
import type { Pocket } from "./context.ts";

const KEY = "preferences";

export function preferencesOf(pocket: Pocket): Preferences {
  return { ...DEFAULT_PREFERENCES, ...readSetting<PreferenceChanges>(pocket, KEY) };
}

/** Stores only what the person chose, so that the rest follows the defaults of later versions. */
export function changePreferences(pocket: Pocket, changes: PreferenceChanges): Preferences {
  return pocket.db.transaction(() => {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    writeSetting(pocket, KEY, { ...readSetting<PreferenceChanges>(pocket, KEY), ...Object.fromEntries(given) });
    const preferences = preferencesOf(pocket);
    const { tag_suggest_threshold: suggest, tag_apply_threshold: apply } = preferences;
    if (suggest > apply) {
      throw new TascaError(
        "invalid_input",
        `The threshold for suggesting a tag (${suggest}) cannot be above the one for applying it (${apply}).`,
      );
    }
    return preferences;
  });
}
