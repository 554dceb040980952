import { Buffer } from "node:buffer";
import { unescape } from "node:querystring";
import { z } from "zod";
import type { Reply } from "../../../clients/http/reply.ts";
import { decodeText } from "../../../clients/text.ts";
import type { Media } from "../../../model/document.ts";
import { TascaError } from "../../../model/errors.ts";
import type { LoadContext, Loaded } from "../../loader.ts";
import { conversationDocument } from "../shared/conversation.ts";
import { flag, maybe, moment, words } from "../shared/fields.ts";
import { Gaps, serviceAt } from "../shared/routes.ts";
import { blocks, codeBlock, headed, inline, mediaMarkdown } from "../shared/typed_text.ts";
import { standaloneMarkdown } from "../shared/written_markdown.ts";
import { Account, askGithub, credentials } from "./api.ts";

const MARKDOWN_FILE = /\.(?:md|markdown|mdx)$/i;
const EXTENSION = /\.(\w{1,12})$/;

const Gist = z.object({
  description: words,
  owner: maybe(Account),
  created_at: moment,
  files: z.record(z.string(), z.object({ content: words, truncated: flag, raw_url: words })),
});

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_FILE.test(path);
}

/** `file` is the ref and the path. */
export async function fetchRaw(repository: string, file: string, context: LoadContext): Promise<Reply> {
  const files = serviceAt(context.config.github.raw_url, context);
  return (await files.request(`/${repository}/${file}`, { headers: credentials(context) })).orThrow();
}

export function repositoryMarkdown(markdown: string, repository: string, file: string): string {
  return standaloneMarkdown(markdown, {
    html: true,
    links: `https://github.com/${repository}/blob/${file}`,
    images: `https://raw.githubusercontent.com/${repository}/${file}`,
    root: "../".repeat(file.split("/").length - 2),
  });
}

export async function loadFile(repository: string, file: string, context: LoadContext): Promise<Loaded> {
  const { url, bytes, headers } = await fetchRaw(repository, file, context);
  if (Buffer.from(bytes.subarray(0, 1024)).indexOf("%PDF-") === 0) return context.readPdf(bytes, url);
  const name = unescape(file.slice(file.lastIndexOf("/") + 1));
  const source = { platform: "github", title: `${name} in ${repository}`, author: repository.split("/")[0] };
  if (headers.get("content-type")?.startsWith("image/")) {
    const picture: Media = { type: "image", url: url.href, alt: name };
    return { ...source, markdown: mediaMarkdown(picture), media: [picture], metadata: { image: url.href } };
  }
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new TascaError("unsupported", `${name} is a binary file, so it has no text to keep.`);
  return {
    ...source,
    markdown: isMarkdownFile(name) ? repositoryMarkdown(text, repository, file) : sourceCode(name, text),
  };
}

export async function loadGist(id: string, context: LoadContext): Promise<Loaded> {
  const gist = (await askGithub(`/gists/${id}`, context)).json(Gist);
  const gaps = new Gaps();
  const files: string[] = [];
  for (const [name, { content = "", truncated, raw_url }] of Object.entries(gist.files)) {
    const whole = truncated && raw_url
      ? await gaps.optional(`The end of ${name}`, context.http.request(raw_url).then((reply) => reply.orThrow().text()))
      : undefined;
    const text = whole ?? content;
    const body = isMarkdownFile(name)
      ? standaloneMarkdown(text, { html: true, links: `https://gist.github.com/${id}` })
      : sourceCode(name, text);
    files.push(headed(inline(name), body));
  }
  return conversationDocument({
    platform: "github",
    title: gist.description || Object.keys(gist.files)[0],
    post: { author: gist.owner, published: gist.created_at, markdown: blocks(...files) },
    gaps: gaps.notes,
  }, context.config);
}

function sourceCode(name: string, text: string): string {
  return codeBlock(text, EXTENSION.exec(name)?.[1].toLowerCase());
}
