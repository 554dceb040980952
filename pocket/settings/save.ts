import type { GroupName } from "../../model/config/editable.ts";
import type { Context } from "../context.ts";
import { imageReader } from "../images/reader.ts";
import { checkUsable, draftOf, type Form } from "./draft.ts";

/** The image reader keeps the settings that it was made with. All else reads them when it needs them. */
const READER_GROUPS: GroupName[] = ["ocr", "google_vision", "ollama"];

type Save = (group: GroupName, form: Form) => Promise<void>;

/**
 * Checks a group's form, writes it to the configuration file and puts it in force. Get it with
 * `context.use(settingsSaver)`, which gives it the context that every pocket inherits its configuration from.
 */
export function settingsSaver(context: Context): Save {
  let last: Promise<unknown> = Promise.resolve();

  const save: Save = async (group, form) => {
    const draft = draftOf(context, group, form);
    if (draft.changes.size === 0) return;
    await checkUsable(draft, group);
    const { changeConfigFile } = await import("./config_file.ts");
    await changeConfigFile(context.configFile, draft.changes);
    context.config = draft.config;
    if (READER_GROUPS.includes(group)) await context.discard(imageReader);
  };

  // One at a time, or the later of two saves would write the file as it was before the earlier.
  return (group, form) => {
    const saved = last.then(() => save(group, form));
    last = saved.catch(() => {});
    return saved;
  };
}
