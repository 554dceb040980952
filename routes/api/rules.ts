import { z } from "zod";
import {
  BLANK_RULE,
  CountedRuleSchema,
  IncomingWebhookSchema,
  PostingSchema,
  RuleChangesSchema,
  RuleSchema,
  WebhookChangesSchema,
  WebhookSchema,
} from "../../model/rule.ts";
import { previewRule } from "../../pocket/rules/preview.ts";
import { changeRule, createRule, deleteRule, getRule, queueSweep } from "../../pocket/rules/rules.ts";
import { testWebhook } from "../../pocket/rules/webhooks/call_job.ts";
import { createIncoming, pocketOfToken, receive, revokeIncoming } from "../../pocket/rules/webhooks/incoming.ts";
import { changeWebhook, createWebhook, deleteWebhook, retryWebhook } from "../../pocket/rules/webhooks/outgoing.ts";
import { listRules } from "../../store/rules/rules.ts";
import { listIncoming, listWebhooks } from "../../store/rules/webhooks.ts";
import { readJson, readUploads } from "../input.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

const PostedForm = PostingSchema.extend({
  file: z.instanceof(File).optional().meta({ type: "string", format: "binary" }),
});
const FORM_TYPE = /^(multipart\/form-data|application\/x-www-form-urlencoded)/i;

export const rules = new ApiArea("Rules and webhooks");

rules.add(
  { route: "GET /rules", summary: "List rules in the order they run", query: Paging, reply: listOf(CountedRuleSchema) },
  ({ pocket, query }) => pageOf(listRules(pocket), query),
);

rules.add({
  route: "POST /rules",
  summary: "Make a rule",
  body: RuleChangesSchema.required({ name: true }),
  reply: RuleSchema,
  status: 201,
}, ({ pocket, body }) => createRule(pocket, body));

rules.add({
  route: "POST /rules/preview",
  summary: "Show which saved items a rule would match. Nothing changes",
  body: RuleChangesSchema,
  reply: z.object({
    total: z.number().describe("How many match its search and age."),
    items: z.array(ItemSummaryReply).describe("The newest of them, less those that the model turned down."),
    judged: z.number().describe("How many of them the model was asked about."),
  }),
}, ({ pocket, body }) => previewRule(pocket, { ...BLANK_RULE, ...body }));

rules.add(
  { route: "GET /rules/:id", summary: "Get a rule", reply: RuleSchema },
  ({ pocket, params }) => getRule(pocket, params.id),
);

rules.add(
  { route: "PATCH /rules/:id", summary: "Change a rule", body: RuleChangesSchema, reply: RuleSchema },
  ({ pocket, params, body }) => changeRule(pocket, params.id, body),
);

rules.add(
  { route: "DELETE /rules/:id", summary: "Delete a rule. What it did stays done" },
  ({ pocket, params }) => void deleteRule(pocket, params.id),
);

rules.add(
  { route: "POST /rules/:id/apply", summary: "Apply a rule to the items already saved, in the background" },
  ({ pocket, params }) => queueSweep(pocket, params.id),
);

rules.add(
  { route: "GET /webhooks", summary: "List outgoing webhooks", query: Paging, reply: listOf(WebhookSchema) },
  ({ pocket, query }) => pageOf(listWebhooks(pocket), query),
);

rules.add({
  route: "POST /webhooks",
  summary: "Add an outgoing webhook. With no `events` given, it gets all",
  body: WebhookChangesSchema.required({ url: true }),
  reply: WebhookSchema.extend({ secret: z.string().describe("What its calls are signed with. It is given once.") }),
  status: 201,
}, ({ pocket, body }) => createWebhook(pocket, body));

rules.add(
  { route: "PATCH /webhooks/:id", summary: "Change a webhook", body: WebhookChangesSchema, reply: WebhookSchema },
  ({ pocket, params, body }) => changeWebhook(pocket, params.id, body),
);

rules.add(
  { route: "DELETE /webhooks/:id", summary: "Delete a webhook, with its unsent calls" },
  ({ pocket, params }) => void deleteWebhook(pocket, params.id),
);

rules.add(
  { route: "POST /webhooks/:id/test", summary: "Send a test call now" },
  ({ pocket, params }) => testWebhook(pocket, params.id),
);

rules.add(
  { route: "POST /webhooks/:id/retry", summary: "Send a webhook's waiting and failed calls again" },
  ({ pocket, params }) => retryWebhook(pocket, params.id),
);

rules.add(
  {
    route: "GET /webhooks/incoming",
    summary: "List incoming webhooks",
    query: Paging,
    reply: listOf(IncomingWebhookSchema),
  },
  ({ pocket, query }) => pageOf(listIncoming(pocket), query),
);

rules.add({
  route: "POST /webhooks/incoming",
  summary: "Make a token that can save and do nothing else",
  body: IncomingWebhookSchema.pick({ name: true }),
  reply: IncomingWebhookSchema.extend({ token: z.string().describe("For `POST /hooks/{token}`. It is given once.") }),
  status: 201,
}, ({ pocket, body }) => createIncoming(pocket, body.name));

rules.add(
  { route: "DELETE /webhooks/incoming/:id", summary: "Revoke an incoming webhook" },
  ({ pocket, params }) => revokeIncoming(pocket, params.id),
);

rules.add({
  route: "POST /hooks/:token",
  summary: "Save a link, a note or a file with no sign-in. The same fields can be sent as JSON",
  upload: PostedForm,
  reply: z.object({ id: z.string(), created: z.boolean().describe("False, with 200, if the pocket had it.") }),
  status: 201,
}, async ({ c, params }) => {
  const pocket = pocketOfToken(c.var.pocket, params.token);
  const type = c.req.header("content-type") ?? "";
  // `curl -d '{…}'` calls its JSON a form.
  const isForm = FORM_TYPE.test(type) && (type.startsWith("multipart/") || !(await c.req.text()).startsWith("{"));
  const { file, ...posting } = await (isForm ? readUploads : readJson)(c, PostedForm);
  const { id, created } = await receive(pocket, posting, file && { name: file.name, bytes: await file.bytes() });
  return c.json({ id, created }, created ? 201 : 200);
});
