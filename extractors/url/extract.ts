import type { UrlFinding } from "../../model/finding.ts";
import type { Screen } from "../screen.ts";
import { findingOf } from "./candidate.ts";
import { runsOf } from "./written/joining.ts";
import { projectNames } from "./project_names.ts";
import { repositoryLinks } from "./repositories/links.ts";
import { weigh } from "./weighing.ts";
import { codeLinks, writtenLinks } from "./written/links.ts";

/** Every link on the screen, once each. A project's name counts only where no link is given. */
export function extractLinks(screen: Screen): UrlFinding[] {
  const runs = runsOf(screen);
  const continuations = new Set(runs.flatMap(({ tokens }) => tokens.slice(1).map(({ line }) => line)));
  const links = [...codeLinks(screen.codes), ...writtenLinks(runs, screen), ...repositoryLinks(screen, continuations)];
  return weigh(links.length ? links : projectNames(screen), screen).map(findingOf);
}
