import { Hono } from "hono";
import { z } from "zod";
import { GROUP_NAMES, type GroupName, type Trial } from "../../../model/config/editable.ts";
import { TascaError } from "../../../model/errors.ts";
import { settingsOf } from "../../../pocket/settings/describe.ts";
import { draftOf, type Form } from "../../../pocket/settings/draft.ts";
import { settingsSaver } from "../../../pocket/settings/save.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { t } from "../../../views/language.ts";
import { EngineGroup, Engines, Trials } from "../../../views/settings/engines.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { many, readForm } from "../../input.ts";
import { done, fragment, isPartial } from "../../render.tsx";
import { settingsPage } from "./frame.tsx";

const Fields = z.object({ remove: many(z.string()) }).catchall(z.string());

async function formOf(c: Exchange): Promise<{ group: GroupName; form: Form }> {
  const group = GROUP_NAMES.find((name) => name === c.req.param("group"));
  if (!group) throw new TascaError("not_found", t("There is nothing at this address."));
  const { remove, ...typed } = await readForm(c, Fields);
  return { group, form: { typed, removed: remove } };
}

function enginesPage(c: Exchange, open?: string, trials?: Trial[]): Response | Promise<Response> {
  const { pocket } = c.var;
  const group = (name: GroupName): Markup => (
    <EngineGroup name={name} settings={settingsOf(pocket, name)} open={name === open}>
      {name === open && trials && <Trials trials={trials} />}
    </EngineGroup>
  );
  return settingsPage(c, t("Engines"), <Engines file={pocket.configFile} offline={pocket.offline} group={group} />);
}

export const engines = new Hono<AppEnv>();

engines.get("/settings/engines", (c) => enginesPage(c, c.req.query("open")));

engines.post("/settings/engines/:group", async (c) => {
  const { group, form } = await formOf(c);
  await c.var.pocket.use(settingsSaver)(group, form);
  return done(c, {
    part: <EngineGroup name={group} settings={settingsOf(c.var.pocket, group)} open />,
    news: { text: t("Settings saved.") },
    to: `/settings/engines?open=${group}#${group}`,
  });
});

engines.post("/settings/engines/:group/test", async (c) => {
  const { group, form } = await formOf(c);
  const { tryService } = await import("../../../pocket/settings/trials.ts");
  const trials = await tryService(c.var.pocket, group, draftOf(c.var.pocket, group, form).config);
  return isPartial(c) ? fragment(c, <Trials trials={trials} />) : enginesPage(c, group, trials);
});
