// Writes config.yaml.template from the settings' own schemas, so that the two cannot drift apart.
import { z } from "zod";
import { ConfigSchema } from "../model/config/schema.ts";

const HEAD =
  `# Tasca's settings. Copy this file to config.yaml, here or in the pocket's folder, and take the # off what you change.
# Every key is optional, and is shown with its default. See docs/configuration.md.
`;

type Described = z.core.JSONSchema.JSONSchema;

function linesOf({ properties = {} }: Described, indent = ""): string[] {
  return Object.entries(properties as Record<string, Described>).flatMap(([key, setting]) => {
    const choices = setting.enum ? `One of: ${setting.enum.join(", ")}.` : "";
    const about = [setting.description, choices].filter(Boolean).join(" ");
    const comment = about ? [`${indent}## ${about}`] : [];
    if (setting.properties) {
      return [...indent ? [] : [""], ...comment, `${indent}${key}:`, ...linesOf(setting, `${indent}  `)];
    }
    return [...comment, `${indent}# ${key}: ${JSON.stringify(setting.default) ?? ""}`.trimEnd()];
  });
}

export function configTemplate(): string {
  return `${HEAD}${linesOf(z.toJSONSchema(ConfigSchema, { io: "input", unrepresentable: "any" })).join("\n")}\n`;
}

if (import.meta.main) Deno.writeTextFileSync(new URL("../config.yaml.template", import.meta.url), configTemplate());
