// The package's exports name its types without the ".js" that its code needs.
// @ts-types="@modelcontextprotocol/sdk/server/mcp"
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import { runChain } from "../../loaders/chain.ts";
import { planFor } from "../../loaders/plan.ts";
import { TascaError } from "../../model/errors.ts";
import { VERSION } from "../../model/version.ts";
import { captureLink, webAddress } from "../../pocket/capture/link.ts";
import type { Pocket } from "../../pocket/context.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { loadContext } from "../../pocket/links/loading.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { findItems } from "../../pocket/search/find.ts";
import { getItem } from "../../store/items.ts";
import { highlightsOf } from "../../store/organise/highlights.ts";

// An assistant can be talked into things by what it reads. So its addresses never count as typed by the owner, which
// keeps private hosts out of reach, and no tool reads a local file or deletes anything.

/** A long text comes in parts, so that one item cannot fill an assistant's context. */
const PART_LENGTH = 40_000;
const offset = z.number().int().min(0).default(0).describe("The `next_offset` of the part before.");

function answer(value: unknown): { content: { type: "text"; text: string }[] } {
  return { content: [{ type: "text", text: JSON.stringify(value) }] };
}

function partOf(markdown: string, from: number): { markdown: string; next_offset: number | null } {
  const end = from + PART_LENGTH;
  return { markdown: markdown.slice(from, end), next_offset: end < markdown.length ? end : null };
}

/** The pocket as four tools: search, read, save and load. */
export function mcpServer(pocket: Pocket): McpServer {
  const server = new McpServer({ name: "tasca", version: VERSION });

  server.registerTool("search", {
    description:
      "Search what the user has saved: links, screenshots, PDFs, notes, anime and recipes. Takes plain words, " +
      '"phrases", -words, and filters such as type:recipe, tag:python, after:2026-01-01 and is:unread.',
    inputSchema: { query: z.string(), limit: z.number().int().min(1).max(50).default(10) },
    annotations: { readOnlyHint: true },
  }, async ({ query, limit }) => {
    const { items, total } = await findItems(pocket, { query, limit });
    const hits = items.map(({ id, kind, title, url, tags, created_at, snippet, excerpt }) => (
      { id, kind, title, url, tags, created_at, snippet: snippet.map(({ text }) => text).join("") || excerpt }
    ));
    return answer({ total, items: hits });
  });

  server.registerTool("read", {
    description: "Read one saved item as markdown, with the user's highlights.",
    inputSchema: { id: z.string(), offset },
    annotations: { readOnlyHint: true },
  }, ({ id, offset }) => {
    const { kind, title, url, author, published, tags, summary, error, content } = getItem(pocket, id);
    const highlights = highlightsOf(pocket, id).map(({ text, note }) => ({ text, note }));
    return answer({
      id,
      kind,
      title,
      url,
      author,
      published,
      tags,
      summary,
      error,
      highlights,
      ...partOf(content, offset),
    });
  });

  server.registerTool("save", {
    description: "Save a link (give url) or a markdown note (give content) in the user's pocket.",
    inputSchema: {
      url: z.string().optional(),
      content: z.string().optional(),
      title: z.string().optional(),
      tags: z.array(z.string()).default([]),
    },
    annotations: { destructiveHint: false },
  }, async ({ url, content, title, tags }) => {
    if (!url && !content) throw new TascaError("invalid_input", "Give a url or some content.");
    const { id } = url
      ? captureLink(pocket, url, { known: title ? { title, edited: ["title"] } : {} })
      : createNote(pocket, { title, content });
    if (url && content) createNote(pocket, { content, parent_id: id });
    tagItem(pocket, id, tags);
    await finishJobs(pocket, id, (job) => job.kind === "load");
    const item = getItem(pocket, id);
    return answer({ id, title: item.title, state: item.state, error: item.error });
  });

  server.registerTool("load", {
    description: "Load a public web page, post, PDF or video transcript as markdown, without saving it.",
    inputSchema: { url: z.string(), offset },
    annotations: { readOnlyHint: true, openWorldHint: true },
  }, async ({ url, offset }) => {
    const address = webAddress(url);
    const { title, author, published, markdown, metadata } = await runChain(
      address,
      planFor(address),
      loadContext(pocket, pocket.http),
    );
    return answer({ title, author, published, partial: metadata.partial, ...partOf(markdown, offset) });
  });

  return server;
}
