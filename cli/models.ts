import type { Command } from "commander";
import type { Pocket } from "../pocket/context.ts";
import { indexAll } from "../pocket/search/index/update.ts";
import { embedBatch } from "../pocket/search/meaning/embed.ts";
import { activeModel, downloadFolder, LOCAL_MODEL } from "../pocket/search/meaning/model.ts";
import { installModel, modelStatus } from "../pocket/search/models.ts";
import { counted, print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const PROGRESS_EVERY_MS = 5000;

export function define(command: Command): void {
  command.command("list", { isDefault: true })
    .description("Say which model searches by meaning, and how many items it has read.")
    .option("--json", "print it as one JSON object")
    .action(({ json }: { json?: boolean }) =>
      withPocket(command, (pocket) => json ? printJson(modelStatus(pocket)) : printStatus(pocket))
    );
  command.command("install")
    .description(`Download ${LOCAL_MODEL} (23 MB) and let it read the saved items.`)
    .action(() =>
      withPocket(command, async (pocket) => {
        tell(`Getting ${LOCAL_MODEL} from ${new URL(pocket.config.embeddings.download_url).host}…`);
        await installModel(pocket);
        tell(`It is in ${downloadFolder(pocket)}.`);
        await embedAll(pocket);
      })
    );
  command.command("embed")
    .description("Let the model read the items that it has not yet. The server does this by itself.")
    .action(() => withPocket(command, embedAll));
}

async function embedAll(pocket: Pocket): Promise<void> {
  indexAll(pocket);
  const model = activeModel(pocket);
  for (let told = Date.now(); model && await embedBatch(pocket, model);) {
    if (Date.now() - told < PROGRESS_EVERY_MS) continue;
    told = Date.now();
    tell(
      `${counted(modelStatus(pocket).waiting, "item")} to go. It is safe to stop: \`tasca models embed\` carries on.`,
    );
  }
  printStatus(pocket);
}

function printStatus(pocket: Pocket): void {
  const { provider, model, folder, embedded, waiting } = modelStatus(pocket);
  const settings = pocket.config.embeddings;
  if (provider) {
    print(`Search is by words and meaning, with ${model} (${provider}).`);
    print(`${counted(embedded, "item")} read${waiting ? `, ${waiting.toLocaleString("en")} waiting` : ""}.`);
  } else if (settings.provider === "none") print("Search is by words only, because embeddings.provider is none.");
  else if (settings.folder) print(`Search is by words only: ${folder} does not hold model.onnx and tokenizer.json.`);
  else print("Search is by words only. Run `tasca models install` to search by meaning too.");
}
