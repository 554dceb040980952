import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { BLANK_RULE, RULE_EVENTS, RULE_TEMPLATES, RuleChangesSchema, type TemplateName } from "../../../model/rule.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { hasModel } from "../../../pocket/enrich/models.ts";
import { tagList } from "../../../pocket/organise/tagging.ts";
import { previewRule } from "../../../pocket/rules/preview.ts";
import {
  changeRule,
  createRule,
  deleteRule,
  getRule,
  queueSweep,
  restoreDeleted,
} from "../../../pocket/rules/rules.ts";
import { collectionRecords } from "../../../store/organise/collections.ts";
import { listRules } from "../../../store/rules/rules.ts";
import { listWebhooks } from "../../../store/rules/webhooks.ts";
import { t } from "../../../views/language.ts";
import { type Editing, RuleForm } from "../../../views/rules/form.tsx";
import { RuleList, RulesHead, type Targets } from "../../../views/rules/list.tsx";
import { TEMPLATE_LABELS } from "../../../views/rules/words.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { statusOf } from "../../errors.tsx";
import { blankAsNull, checked, readForm, readQuery } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { ticked } from "../feeds/ticked.ts";
import { webhooks } from "./webhooks.tsx";

const optional = blankAsNull.default(null);
const Form = z.object({
  name: z.string().default(""),
  event: z.enum(RULE_EVENTS).default("saved"),
  age_days: optional.transform((days) => Number(days) || null),
  query: z.string().default(""),
  condition: optional,
  tags: z.string().default("").transform(tagList),
  collection_id: optional,
  webhook_id: optional,
  archive: ticked,
  favorite: ticked,
  apply: ticked,
});
type Form = z.output<typeof Form>;
const Starting = z.object({ template: z.enum(Object.keys(RULE_TEMPLATES) as TemplateName[]).optional() });

function targetsOf(pocket: Pocket): Targets {
  return { collections: collectionRecords(pocket), webhooks: listWebhooks(pocket) };
}

function editor(c: Exchange, editing: Editing): Response | Promise<Response> {
  const form = <RuleForm {...editing} {...targetsOf(c.var.pocket)} hasModel={hasModel(c.var.pocket, "rules")} />;
  return page(c, { title: editing.id ? editing.rule.name : t("New rule"), narrow: true }, form);
}

/** A form that is refused comes back as it was typed, with the reason. */
async function withForm(
  c: Exchange,
  id: string | undefined,
  work: (form: Form) => Response | Promise<Response>,
): Promise<Response> {
  const form = await readForm(c, Form);
  try {
    return await work(form);
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    c.status(statusOf(error));
    return editor(c, { id, rule: { ...BLANK_RULE, ...form }, problem: t(error.message) });
  }
}

function save(c: Exchange, id?: string): Promise<Response> {
  const { pocket } = c.var;
  return withForm(c, id, (form) => {
    const fields = checked(RuleChangesSchema.required({ name: true }), form);
    const rule = id ? changeRule(pocket, id, fields) : createRule(pocket, fields);
    if (form.apply) queueSweep(pocket, rule.id);
    return done(c, { to: "/rules", news: { text: t("The rule is saved.") } });
  });
}

export const rules = new Hono<AppEnv>().basePath("/rules").route("/webhooks", webhooks);

rules.get("/", (c) =>
  page(c, { title: t("Rules"), narrow: true }, [
    <RulesHead tab="rules" />,
    <RuleList rules={listRules(c.var.pocket)} {...targetsOf(c.var.pocket)} />,
  ]));

rules.get("/new", (c) => {
  const { template } = readQuery(c, Starting);
  const start = template && { ...RULE_TEMPLATES[template], name: t(TEMPLATE_LABELS[template]) };
  return editor(c, { rule: { ...BLANK_RULE, ...start } });
});

rules.post("/", (c) => save(c));

rules.post("/preview", (c) => {
  const id = c.req.query("id") || undefined;
  return withForm(c, id, async (form) => {
    const rule = { ...BLANK_RULE, ...checked(RuleChangesSchema.omit({ name: true }), form), name: form.name };
    return editor(c, { id, rule, preview: await previewRule(c.var.pocket, rule) });
  });
});

rules.post("/restore/:token", async (c) => {
  restoreDeleted(c.var.pocket, c.req.param("token"));
  return done(c, await readForm(c, z.object({ to: z.string().default("/rules") })));
});

rules.get("/:id", (c) => editor(c, { id: c.req.param("id"), rule: getRule(c.var.pocket, c.req.param("id")) }));

rules.post("/:id", (c) => save(c, getRule(c.var.pocket, c.req.param("id")).id));

rules.post("/:id/switch", async (c) => {
  changeRule(c.var.pocket, c.req.param("id"), await readForm(c, z.object({ enabled: ticked })));
  return done(c, { to: "/rules" });
});

rules.post("/:id/delete", (c) => {
  const undo = { action: `/rules/restore/${deleteRule(c.var.pocket, c.req.param("id"))}` };
  return done(c, { to: "/rules", news: { text: t("The rule is deleted. What it did stays done."), undo } });
});
