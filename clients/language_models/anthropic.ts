import { z } from "zod";
import { type Complete, keyFor, post } from "./provider.ts";

/** Thinking spends the same allowance as the answer. */
const MOST_TOKENS = 4096;
const Answer = z.object({ content: z.array(z.object({ type: z.string(), text: z.string().optional() })) });

export const anthropic: Complete = async ({ model, system, user, schema }, config, http) => {
  const headers = { "x-api-key": keyFor("anthropic", config), "anthropic-version": "2023-06-01" };
  const json = {
    model,
    max_tokens: MOST_TOKENS,
    system,
    messages: [{ role: "user", content: user }],
    output_config: schema && { format: { type: "json_schema", schema } },
  };
  const reply = await post({ provider: "anthropic", model, path: "/v1/messages", headers, json }, config, http);
  return reply.json(Answer).content.filter(({ type }) => type === "text").map(({ text }) => text).join("");
};
