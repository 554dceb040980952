import { resolve } from "node:path";
import { type BenchOptions, type Figure, figureRow, meetsTarget } from "./figure.ts";

const SUITES = new URL("./suites/", import.meta.url);
const known = [...Deno.readDirSync(SUITES)].map((entry) => entry.name.replace(/\.ts$/, "")).sort();
const [corpus, ...chosen] = Deno.args;

if (!corpus || chosen.some((name) => !known.includes(name))) {
  console.error(`Usage: deno task bench CORPUS_FOLDER [SUITE…]\nSuites: ${known.join(", ")}`);
  Deno.exit(2);
}

const options: BenchOptions = { corpus: resolve(Deno.env.get("INIT_CWD") ?? ".", corpus) };
let allMet = true;
for (const name of chosen.length ? chosen : known) {
  console.log(`\n## ${name}\n`);
  try {
    const { run } = await import(new URL(`${name}.ts`, SUITES).href);
    const figures: Figure[] = await run(options);
    console.log(
      ["| Measure | Result | Target | Detail |", "| --- | --- | --- | --- |", ...figures.map(figureRow)].join("\n"),
    );
    allMet &&= figures.every(meetsTarget);
  } catch (error) {
    console.error(`${name} could not run:`, error);
    allMet = false;
  }
}
Deno.exit(allMet ? 0 : 1);
