// Writes config.yaml.template and the defaults from the settings' own schemas, so that they cannot drift apart.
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

if (import.meta.main) {
  const write = (path: string, text: string): void => Deno.writeTextFileSync(new URL(path, import.meta.url), text);
  write("../config.yaml.template", configTemplate());
  write("../model/config/defaults.json", `${JSON.stringify(ConfigSchema.parse({}), null, 2)}\n`);
}
