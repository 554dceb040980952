import type { Load } from "../../loader.ts";
import { parseHtml } from "../../web/dom.ts";
import { truthStatusId } from "../addresses.ts";
import { conversationDocument } from "../shared/conversation.ts";
import { embedded } from "../shared/fields.ts";
import { linesAt, withoutContent } from "../shared/markup.ts";
import { firstAnswer, required, serviceAt } from "../shared/routes.ts";
import { Status, statusConversation, statusIn } from "./status.ts";

export const load: Load = async (url, context) => {
  const path = `/api/v1/statuses/${required(truthStatusId(url), "a Truth Social post")}`;
  const { base_url } = context.config.truthsocial;
  const status = await firstAnswer({
    API: async () => statusIn(await serviceAt(base_url, context).request(path)),
    Browser: async () => {
      // A browser shows JSON inside a `pre`.
      const page = await context.render(new URL(base_url + path));
      const shown = embedded(linesAt(parseHtml(page.html), "pre"), Status);
      if (!shown) throw withoutContent(page.url);
      return shown;
    },
  }, { platform: "truthsocial" });
  return conversationDocument(statusConversation("truthsocial", status), context.config);
};
