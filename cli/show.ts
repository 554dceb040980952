import type { Command } from "commander";
import { findingsOf, nameOf } from "../formats/digest/files.ts";
import type { Item } from "../model/item.ts";
import { itemDetails } from "../pocket/items/details.ts";
import { print, printJson } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

export function define(command: Command): void {
  command
    .argument("<id>", "an id from list, search or digest")
    .option("--json", "print the item as one JSON object")
    .action((id: string, { json }: { json?: boolean }) =>
      withPocket(command, (pocket) => {
        const details = itemDetails(pocket, id);
        if (json) return printJson(details);
        const found = findingsOf(details.extraction)
          .map((finding) => ["Found", nameOf(finding) + (finding.needs_review ? ` [review: ${finding.reason}]` : "")]);
        const origins = details.found_in.map(({ id, title }) => ["Seen in", `${title} (${id})`]);
        const facts = [...factsOf(details), ...found, ...origins].filter(([, value]) => value);
        print(`# ${details.title}\n`);
        for (const [name, value] of facts) print(`${`${name}:`.padEnd(11)}${value}`);
        if (details.content) print(`\n${details.kind === "image" ? details.text : details.content}`);
      })
    );
}

function factsOf(item: Item): [string, string | null][] {
  return [
    ["Kind", item.kind + (item.trashed_at ? " (in the trash)" : "")],
    ["Link", item.url],
    ["Author", item.author],
    ["Published", item.published],
    ["Saved", item.created_at],
    ["Tags", item.tags.join(", ")],
    ["Summary", item.summary],
    ["Problem", item.error],
  ];
}
