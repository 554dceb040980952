import { z } from "zod";
import { type Complete, post } from "./provider.ts";

const Answer = z.object({ choices: z.array(z.object({ message: z.object({ content: z.string().nullish() }) })) });

/** Sends no temperature or token limit: OpenAI's newer models refuse both. */
export const openai: Complete = async ({ model, system, user, schema }, config, http) => {
  const key = config.openai.api_key?.trim();
  const json = {
    model,
    messages: [{ role: "system", content: system }, { role: "user", content: user }],
    response_format: schema && { type: "json_schema", json_schema: { name: "answer", schema, strict: true } },
  };
  const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {};
  const reply = await post({ provider: "openai", model, path: "/chat/completions", headers, json }, config, http);
  return reply.json(Answer).choices[0]?.message.content ?? "";
};
