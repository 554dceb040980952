import { t } from "../language.ts";
import { Action, type FormFields } from "./forms.tsx";
import { Icon } from "./icon.tsx";
import type { Markup } from "./markup.ts";

/** A word on what has just happened. */
export interface News {
  text: string;
  bad?: boolean;
  /** The form that takes it back. With `target`, the reply replaces that element. */
  undo?: { action: string; fields?: FormFields; target?: string };
}

export function Toast({ text, bad, undo }: News): Markup {
  return (
    <div class={bad ? "toast bad" : "toast"} role={bad ? "alert" : undefined}>
      <Icon name={bad ? "circle-exclamation-point" : "check"} />
      <span>{text}</span>
      {undo && <Action {...undo} label={t("Undo")} look="small" shortcut="u" />}
    </div>
  );
}
