import { type IncomingWebhook, type Webhook, WEBHOOK_EVENTS } from "../../model/rule.ts";
import { Tick } from "../feeds/tick.tsx";
import { Action, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { formatWhen, t, tn } from "../language.ts";
import { WEBHOOK_EVENT_LABELS } from "./words.ts";

export function ShownOnce({ label, value }: { label: string; value: string }): Markup {
  return (
    <Notice tone="good">
      <Field label={label} hint={t("Copy it now: it is not shown again.")}>
        <input class="feeds-secret" value={value} readonly autofocus />
      </Field>
    </Notice>
  );
}

export function OutgoingWebhooks({ webhooks }: { webhooks: Webhook[] }): Markup {
  return (
    <section class="stack">
      <h2>{t("Tell another program")}</h2>
      {webhooks.length > 0 && <ul class="rows">{webhooks.map((webhook) => <OutgoingRow {...webhook} />)}</ul>}
      <form class="panel stack" method="post" action="/rules/webhooks">
        <Field
          label={t("The address to call")}
          hint={t("Tasca posts signed JSON to it, and tries again if that fails.")}
        >
          <input name="url" type="url" required placeholder="https://" />
        </Field>
        <fieldset class="row rules-events" aria-label={t("When to call it")}>
          {WEBHOOK_EVENTS.map((event) => (
            <Tick name="events" value={event} label={t(WEBHOOK_EVENT_LABELS[event])} on={event === "saved"} />
          ))}
        </fieldset>
        <div class="row">
          <button type="submit" class="button">{t("Add the webhook")}</button>
        </div>
      </form>
    </section>
  );
}

function OutgoingRow({ id, url, events, enabled, called_at, error, waiting, failed }: Webhook): Markup {
  const address = `/rules/webhooks/${id}`;
  const facts = [
    called_at ? t("Last called {when}", { when: formatWhen(called_at) }) : t("Not called yet"),
    waiting > 0 && tn(waiting, "{count} call waiting", "{count} calls waiting"),
    failed > 0 && tn(failed, "{count} call given up", "{count} calls given up"),
  ];
  return (
    <li class="stack tight feeds-text">
      <strong>{url}</strong>
      <div class="row">
        {!enabled && <span class="chip">{t("Paused")}</span>}
        {events.map((event) => <span class="chip info">{t(WEBHOOK_EVENT_LABELS[event])}</span>)}
        {events.length === 0 && <span class="chip info">{t("Only from rules")}</span>}
        <span class="muted small">{facts.filter(Boolean).join(" · ")}</span>
      </div>
      {error && <Notice tone="warn">{error}</Notice>}
      <div class="row">
        <Action action={`${address}/test`} label={t("Send a test")} look="small" />
        {waiting + failed > 0 && <Action action={`${address}/retry`} label={t("Send them now")} look="small" />}
        <Action
          action={`${address}/switch`}
          fields={enabled ? {} : { enabled: "on" }}
          label={enabled ? t("Pause calls") : t("Resume calls")}
          look="small quiet"
        />
        <Action action={`${address}/delete`} label={t("Delete")} look="small quiet danger" />
      </div>
    </li>
  );
}

export function IncomingWebhooks({ hooks }: { hooks: IncomingWebhook[] }): Markup {
  return (
    <section class="stack">
      <h2>{t("Let another program save")}</h2>
      {hooks.length > 0 && (
        <ul class="rows">
          {hooks.map(({ id, name, used_at }) => (
            <li class="row">
              <strong class="feeds-text">{name}</strong>
              <span class="muted small grow">
                {used_at ? t("Last called {when}", { when: formatWhen(used_at) }) : t("Not called yet")}
              </span>
              <Action action={`/rules/webhooks/incoming/${id}/delete`} label={t("Revoke")} look="small quiet danger" />
            </li>
          ))}
        </ul>
      )}
      <form class="panel stack" method="post" action="/rules/webhooks/incoming">
        <Field
          label={t("The program's name")}
          hint={t("It gets a secret address to post a url, some content or a file to. It can read nothing.")}
        >
          <input name="name" required maxlength={100} />
        </Field>
        <div class="row">
          <button type="submit" class="button">{t("Make an address")}</button>
        </div>
      </form>
    </section>
  );
}
