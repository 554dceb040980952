import { z } from "zod";
import { type Complete, keyFor, post } from "./provider.ts";

const Part = z.object({ text: z.string().optional(), thought: z.boolean().optional() });
/** A blocked prompt has no candidates, and an answer that was stopped has no parts. */
const Answer = z.object({
  candidates: z.array(z.object({ content: z.object({ parts: z.array(Part).optional() }).optional() })).optional(),
});

export const gemini: Complete = async ({ model, system, user, schema }, config, http) => {
  const headers = { "x-goog-api-key": keyFor("gemini", config) };
  const path = `/v1beta/models/${encodeURIComponent(model.replace(/^models\//, ""))}:generateContent`;
  const json = {
    systemInstruction: { parts: [{ text: system }] },
    contents: [{ role: "user", parts: [{ text: user }] }],
    generationConfig: schema && { responseMimeType: "application/json", responseJsonSchema: schema },
  };
  const reply = await post({ provider: "gemini", model, path, headers, json }, config, http);
  const parts = reply.json(Answer).candidates?.[0]?.content?.parts ?? [];
  return parts.filter(({ thought }) => !thought).map(({ text }) => text).join("");
};
