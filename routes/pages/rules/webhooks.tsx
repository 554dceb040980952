import { Hono } from "hono";
import type { Child } from "hono/jsx";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { IncomingWebhookSchema, WEBHOOK_EVENTS } from "../../../model/rule.ts";
import { testWebhook } from "../../../pocket/rules/webhooks/call_job.ts";
import { createIncoming, revokeIncoming } from "../../../pocket/rules/webhooks/incoming.ts";
import { changeWebhook, createWebhook, deleteWebhook, retryWebhook } from "../../../pocket/rules/webhooks/outgoing.ts";
import { listIncoming, listWebhooks } from "../../../store/rules/webhooks.ts";
import { t } from "../../../views/language.ts";
import { RulesHead } from "../../../views/rules/list.tsx";
import { IncomingWebhooks, OutgoingWebhooks, ShownOnce } from "../../../views/rules/webhooks.tsx";
import { visit } from "../../../views/visit.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { many, readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { ticked } from "../feeds/ticked.ts";

const to = "/rules/webhooks";

function overview(c: Exchange, secret?: Child): Response | Promise<Response> {
  if (secret) c.header("cache-control", "no-store");
  return page(c, { title: t("Webhooks"), narrow: true }, [
    <RulesHead tab="webhooks" />,
    secret,
    <OutgoingWebhooks webhooks={listWebhooks(c.var.pocket)} />,
    <IncomingWebhooks hooks={listIncoming(c.var.pocket)} />,
  ]);
}

export const webhooks = new Hono<AppEnv>();

webhooks.get("/", (c) => overview(c));

webhooks.post("/", async (c) => {
  const form = await readForm(c, z.object({ url: z.string(), events: many(z.enum(WEBHOOK_EVENTS)) }));
  const { secret } = createWebhook(c.var.pocket, form);
  return overview(c, <ShownOnce label={t("The secret that its calls are signed with")} value={secret} />);
});

webhooks.post("/incoming", async (c) => {
  const { name } = await readForm(c, IncomingWebhookSchema.pick({ name: true }));
  const address = `${visit().url.origin}/api/v1/hooks/${createIncoming(c.var.pocket, name).token}`;
  return overview(c, <ShownOnce label={t("The address for {name} to post to", { name })} value={address} />);
});

webhooks.post("/incoming/:id/delete", (c) => {
  revokeIncoming(c.var.pocket, c.req.param("id"));
  return done(c, { to, news: { text: t("The old address no longer works.") } });
});

webhooks.post("/:id/test", async (c) => {
  try {
    await testWebhook(c.var.pocket, c.req.param("id"));
    return done(c, { to, news: { text: t("The test call was accepted.") } });
  } catch (error) {
    if (!(error instanceof TascaError) || error.code === "not_found") throw error;
    return done(c, { to, news: { text: error.message, bad: true } });
  }
});

webhooks.post("/:id/retry", (c) => {
  retryWebhook(c.var.pocket, c.req.param("id"));
  return done(c, { to });
});

webhooks.post("/:id/switch", async (c) => {
  changeWebhook(c.var.pocket, c.req.param("id"), await readForm(c, z.object({ enabled: ticked })));
  return done(c, { to });
});

webhooks.post("/:id/delete", (c) => {
  const undo = { action: `/rules/restore/${deleteWebhook(c.var.pocket, c.req.param("id"))}`, fields: { to } };
  return done(c, { to, news: { text: t("The webhook is deleted."), undo } });
});
