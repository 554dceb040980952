import type { Child } from "hono/jsx";
import { t } from "../language.ts";
import { Icon, type IconName } from "./icon.tsx";
import type { Markup } from "./markup.ts";

/** A control with its label, and perhaps a hint. */
export function Field({ label, hint, children }: { label: string; hint?: Child; children: Child }): Markup {
  return (
    <label class="field">
      <span>{label}</span>
      {children}
      {hint && <small class="muted">{hint}</small>}
    </label>
  );
}

/** Copies the field beside it. The page needs the script `copy.js`. */
export function CopyButton(): Markup {
  return <button type="button" class="button needs-script" data-copy-link data-done={t("Copied")}>{t("Copy")}</button>;
}

export type FormFields = Record<string, string | string[]>;

export function HiddenFields({ fields = {} }: { fields?: FormFields }): Markup {
  return (
    <>
      {Object.entries(fields).flatMap(([name, values]) =>
        [values].flat().map((value) => <input type="hidden" name={name} value={value} />)
      )}
    </>
  );
}

export interface ActionProps {
  action: string;
  label: string;
  fields?: FormFields;
  icon?: IconName;
  /** Shows only the icon. The label is still read out, and shown on hover. */
  iconOnly?: boolean;
  /** More classes for the button, such as `primary`, `quiet`, `danger` or `small`. */
  look?: string;
  pressed?: boolean;
  /** The key that presses it. */
  shortcut?: string;
  /** The element that the reply replaces. Without one, the form is sent in the ordinary way. */
  target?: string;
}

/** A button that posts. It works without scripts, and with them it updates `target` in place. */
export function Action(
  { action, label, fields, icon, iconOnly, look = "", pressed, shortcut, target }: ActionProps,
): Markup {
  const inPlace = target ? { "hx-post": action, "hx-target": target, "hx-swap": "outerHTML" } : {};
  return (
    <form class="action" method="post" action={action} {...inPlace}>
      <HiddenFields fields={fields} />
      <button
        type="submit"
        class={`button ${look} ${iconOnly ? "icon-only" : ""}`}
        title={iconOnly ? label : undefined}
        aria-label={iconOnly ? label : undefined}
        aria-pressed={pressed === undefined ? undefined : `${pressed}`}
        aria-keyshortcuts={shortcut}
      >
        {icon && <Icon name={icon} />}
        {!iconOnly && label}
      </button>
    </form>
  );
}
