import type { Child } from "hono/jsx";
import { SHORTEST_PASSWORD } from "../../model/account.ts";
import { Field, type FormFields, HiddenFields } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

interface EntryProps {
  title: string;
  action: string;
  fields?: FormFields;
  /** Why the last try was refused. */
  fault?: string;
  children: Child;
  footer?: Child;
}

/** The form of someone who is not signed in. */
export function EntryForm({ title, action, fields, fault, children, footer }: EntryProps): Markup {
  return (
    <form class="panel stack entry" method="post" action={action}>
      <h1>{title}</h1>
      {fault && (
        <div role="alert">
          <Notice tone="bad">{t(fault)}</Notice>
        </div>
      )}
      <HiddenFields fields={fields} />
      {children}
      <button type="submit" class="button primary">{title}</button>
      {footer}
    </form>
  );
}

export function EmailField({ value }: { value?: string }): Markup {
  return (
    <Field label={t("E-mail address")}>
      <input type="email" name="email" value={value} autocomplete="username" required autofocus />
    </Field>
  );
}

export function PasswordField({ name = "password", label }: { name?: string; label: string }): Markup {
  return (
    <Field label={label}>
      <input type="password" name={name} autocomplete="current-password" required />
    </Field>
  );
}

export function NewPasswordField(): Markup {
  return (
    <Field label={t("New password")} hint={t("At least {count} characters.", { count: SHORTEST_PASSWORD })}>
      <input type="password" name="password" autocomplete="new-password" minlength={SHORTEST_PASSWORD} required />
    </Field>
  );
}
