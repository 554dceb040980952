import { Buffer } from "node:buffer";
import { z } from "zod";
import { decodeText } from "../../../clients/text.ts";
import type { LoadContext, Loaded } from "../../loader.ts";
import { knownCounts, withoutBlanks } from "../shared/conversation.ts";
import { amount, flag, listOf, maybe, moment, words } from "../shared/fields.ts";
import { firstAnswer, survivable } from "../shared/routes.ts";
import { blocks, factList, typedToMarkdown } from "../shared/typed_text.ts";
import { askGithub } from "./api.ts";
import { fetchRaw, isMarkdownFile, repositoryMarkdown } from "./files.ts";

const Repository = z.object({
  full_name: z.string(),
  description: words,
  homepage: words,
  language: words,
  topics: listOf(z.string()),
  license: maybe(z.object({ name: z.string() })),
  stargazers_count: amount,
  forks_count: amount,
  created_at: moment,
  archived: flag,
});
const Readme = z.object({ path: words, content: z.string() });

export async function loadRepository(name: string, context: LoadContext): Promise<Loaded> {
  const [repository, readme] = await Promise.all([
    askGithub(`/repos/${name}`, context).then((reply) => reply.json(Repository)).catch(survivable),
    readmeOf(name, context).catch(survivable),
  ]);
  const source = { platform: "github", author: name.split("/")[0] };
  if (repository instanceof Error) {
    if (readme instanceof Error) throw repository;
    const partial = `The description and counts could not be loaded: ${repository.message}`;
    return { ...source, title: name, markdown: readme, metadata: { partial } };
  }
  const { full_name, description, language, topics, stargazers_count: stars, forks_count: forks } = repository;
  const facts = factList({
    Language: language,
    Stars: stars,
    Licence: repository.license?.name,
    Topics: topics.join(", "),
    Website: repository.homepage,
    State: repository.archived ? "archived" : undefined,
  });
  const lostReadme = readme instanceof Error && readme.code !== "not_found";
  return {
    ...source,
    title: full_name,
    published: repository.created_at,
    markdown: blocks(typedToMarkdown(description ?? ""), facts, typeof readme === "string" && readme),
    metadata: withoutBlanks({
      description,
      hashtags: topics,
      programming_language: language,
      image: `https://opengraph.githubassets.com/1/${full_name}`,
      counts: knownCounts({ stars, forks }),
      partial: lostReadme ? `The README could not be loaded: ${readme.message}` : undefined,
    }),
  };
}

function readmeOf(name: string, context: LoadContext): Promise<string> {
  const shown = (bytes: Uint8Array, path: string): string =>
    isMarkdownFile(path)
      ? repositoryMarkdown(decodeText(bytes), name, `HEAD/${path}`)
      : typedToMarkdown(decodeText(bytes));
  return firstAnswer({
    API: async () => {
      const { path = "README.md", content } = (await askGithub(`/repos/${name}/readme`, context)).json(Readme);
      return shown(Buffer.from(content, "base64"), path);
    },
    // Files are served outside the API's request limit.
    File: async () => shown((await fetchRaw(name, "HEAD/README.md", context)).bytes, "README.md"),
  });
}
