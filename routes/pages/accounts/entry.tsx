import { Hono } from "hono";
import { z } from "zod";
import { type Account, RegistrationSchema, SignInSchema } from "../../../model/account.ts";
import { TascaError } from "../../../model/errors.ts";
import { awaitsFirstAccount, isInvited, isProtected, register } from "../../../pocket/accounts/accounts.ts";
import { limited } from "../../../pocket/accounts/attempts.ts";
import { identityBySecret, revoke } from "../../../pocket/accounts/credentials.ts";
import { finishReset, signIn } from "../../../pocket/accounts/sign_in.ts";
import { EmailField, EntryForm, NewPasswordField, PasswordField } from "../../../views/accounts/entry.tsx";
import { Field } from "../../../views/kit/forms.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { statusOf } from "../../errors.tsx";
import { asker, forgetSession, startSession } from "../../guards/identify.ts";
import { isLocal, visitorAddress } from "../../guards/visitor.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";

type Given = Record<string, string | undefined>;
type Form = (c: Exchange, given: Given, fault?: string) => Response | Promise<Response>;

const loginForm: Form = (c, { email, next = "/" }, fault) => {
  const { mode, registration } = c.var.pocket.config.auth;
  const footer = mode === "multi" && registration === "open" && <a href="/register">{t("Make an account")}</a>;
  return page(
    c,
    { title: t("Sign in"), bare: true },
    <EntryForm title={t("Sign in")} action="/login" fields={{ next }} fault={fault} footer={footer}>
      {mode === "multi" && <EmailField value={email} />}
      <PasswordField label={t("Password")} />
    </EntryForm>,
  );
};

const registrationForm: Form = (c, { email, name, invitation = "" }, fault) =>
  page(
    c,
    { title: t("Make an account"), bare: true },
    <EntryForm
      title={t("Make an account")}
      action="/register"
      fields={{ invitation }}
      fault={fault}
      footer={!awaitsFirstAccount(c.var.pocket) && <a href="/login">{t("I already have an account")}</a>}
    >
      {awaitsFirstAccount(c.var.pocket) && (
        <p class="muted">{t("The first account is the admin, and takes over what is already saved.")}</p>
      )}
      <EmailField value={email} />
      <Field label={t("Name")}>
        <input name="name" value={name} maxlength={100} autocomplete="name" />
      </Field>
      <NewPasswordField />
    </EntryForm>,
  );

const resetForm: Form = (c, { secret = "" }, fault) =>
  page(
    c,
    { title: t("Set the password"), bare: true },
    <EntryForm title={t("Set the password")} action="/reset" fields={{ secret }} fault={fault}>
      <NewPasswordField />
    </EntryForm>,
  );

/** Signs in whoever `attempt` gives, or shows the form again with the reason that it refused. */
async function enter(c: Exchange, form: Form, given: Given, attempt: Promise<Account>): Promise<Response> {
  try {
    startSession(c, (await attempt).id);
    return done(c, { to: given.next || "/" });
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    c.status(statusOf(error));
    return form(c, given, error.message);
  }
}

export const entry = new Hono<AppEnv>();

entry.get("/login", (c) => {
  if (!isProtected(c.var.pocket)) return c.redirect("/");
  return awaitsFirstAccount(c.var.pocket) ? c.redirect("/register") : loginForm(c, c.req.query());
});

entry.post("/login", async (c) => {
  const given = await readForm(c, SignInSchema.extend({ next: z.string().optional() }));
  return enter(c, loginForm, given, signIn(c.var.pocket, given, visitorAddress(c, c.var.pocket.config)));
});

entry.get("/register", (c) => {
  const [{ pocket }, given] = [c.var, c.req.query()];
  const { mode, registration } = pocket.config.auth;
  if (mode !== "multi") return c.redirect("/");
  if (given.invitation && !isInvited(pocket, given.invitation)) {
    return loginForm(c, {}, t("This invitation has been used or has run out. Ask for another."));
  }
  return registration === "open" || given.invitation || awaitsFirstAccount(pocket)
    ? registrationForm(c, given)
    : loginForm(c, {}, t("Registration is closed. Ask an admin for an invitation."));
});

entry.post("/register", async (c) => {
  const [{ pocket }, given] = [c.var, await readForm(c, RegistrationSchema)];
  const attempt = limited(
    pocket,
    visitorAddress(c, pocket.config),
    `new ${given.email}`,
    () => register(pocket, given, { local: isLocal(c) }),
  );
  return enter(c, registrationForm, given, attempt);
});

entry.get("/reset", (c) => {
  const { secret = "" } = c.req.query();
  return identityBySecret(c.var.pocket, "reset", secret)
    ? resetForm(c, { secret })
    : loginForm(c, {}, t("This link has been used or has run out. Ask an admin for another."));
});

entry.post("/reset", async (c) => {
  const given = await readForm(c, SignInSchema.pick({ password: true }).extend({ secret: z.string() }));
  return enter(c, resetForm, given, finishReset(c.var.pocket, given.secret, given.password));
});

entry.post("/logout", (c) => {
  const { credential } = asker(c);
  if (credential) revoke(c.var.pocket, credential);
  forgetSession(c);
  return done(c, { to: "/login" });
});
