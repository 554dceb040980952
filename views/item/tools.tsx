import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";

/** Each is remembered in a cookie of its name, since a phone and a desk want different ones. */
const SETTINGS: { name: string; legend: string; usual: string; choices: [value: string, label: string][] }[] = [
  {
    name: "reader_size",
    legend: message("Text size"),
    usual: "medium",
    choices: [["small", message("Small")], ["medium", message("Medium")], ["large", message("Large")]],
  },
  {
    name: "reader_face",
    legend: message("Typeface"),
    usual: "sans",
    choices: [["sans", message("Sans")], ["serif", message("Serif")]],
  },
  {
    name: "reader_speed",
    legend: message("Speed of the voice"),
    usual: "1",
    choices: [["0.8", message("Slow")], ["1", message("Normal")], ["1.4", message("Fast")]],
  },
];

export function ReaderTools({ cookies }: { cookies: Record<string, string | undefined> }): Markup {
  return (
    <div class="reader-tools needs-script">
      <Tool icon="a-large-small" label={t("Text and voice")} popovertarget="reader-settings" />
      <Tool icon="headphones" label={t("Read aloud")} id="listen" aria-pressed="false" aria-keyshortcuts="l" />
      <VoiceControls />
      <progress id="reader-progress" max="1" value="0" aria-hidden="true"></progress>
      <div id="reader-settings" popover="auto">
        {SETTINGS.map(({ name, legend, usual, choices }) => {
          const chosen = choices.some(([value]) => value === cookies[name]) ? cookies[name] : usual;
          return (
            <fieldset>
              <legend>{t(legend)}</legend>
              <div class="row">
                {choices.map(([value, label]) => (
                  <label class="choice">
                    <input type="radio" name={name} value={value} checked={value === chosen} />
                    {t(label)}
                  </label>
                ))}
              </div>
            </fieldset>
          );
        })}
        <p class="muted small">
          {t(
            "Select text to highlight it. By keyboard: h picks a sentence, the arrows move, and 1 to 4 choose a colour.",
          )}
        </p>
      </div>
    </div>
  );
}

export function CopyTool(): Markup {
  return (
    <button type="button" id="copy-code" class="button quiet needs-script" data-done={t("Copied")}>
      <Icon name="copy" />
      {t("Copy")}
    </button>
  );
}

function VoiceControls(): Markup {
  return (
    <div
      id="voice"
      class="reader-float"
      role="group"
      aria-label={t("Read aloud")}
      data-failed={t("This browser has no voice to read with.")}
      hidden
    >
      <Tool icon="skip-back" label={t("Previous paragraph")} data-voice="back" />
      <Tool icon="pause" label={t("Pause")} data-voice="pause" aria-pressed="false" />
      <Tool icon="skip-forward" label={t("Next paragraph")} data-voice="forward" />
      <Tool icon="x" label={t("Stop reading")} data-voice="stop" />
    </div>
  );
}

function Tool({ icon, label, ...attributes }: { icon: IconName; label: string; [attribute: string]: string }): Markup {
  return (
    <button type="button" class="button quiet icon-only" title={label} aria-label={label} {...attributes}>
      <Icon name={icon} />
    </button>
  );
}
