import type { Load } from "../../loader.ts";
import { gistId, githubAddress } from "../addresses.ts";
import { required } from "../shared/routes.ts";
import { loadFile, loadGist } from "./files.ts";
import { loadIssue } from "./issue.ts";
import { loadRepository } from "./repository.ts";

export const load: Load = (url, context) => {
  const gist = gistId(url);
  if (gist) return loadGist(gist, context);
  const { owner, repo, number, file } = required(githubAddress(url), "a GitHub repository, issue, gist or file");
  const name = `${owner}/${repo}`;
  if (file) return loadFile(name, file, context);
  return number
    ? loadIssue(name, number, url.pathname.split("/")[3] === "pull", context)
    : loadRepository(name, context);
};
