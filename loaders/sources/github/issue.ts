import { z } from "zod";
import type { LoadContext, Loaded } from "../../loader.ts";
import { conversationDocument, type Post } from "../shared/conversation.ts";
import { amount, flag, listOf, maybe, moment, words } from "../shared/fields.ts";
import { Gaps } from "../shared/routes.ts";
import { factList } from "../shared/typed_text.ts";
import { standaloneMarkdown } from "../shared/written_markdown.ts";
import { Account, askGithub, listFromGithub } from "./api.ts";

const Writing = z.object({ body: words, user: maybe(Account), created_at: moment });
const Issue = Writing.extend({
  title: z.string(),
  state: words,
  merged: flag,
  labels: listOf(z.object({ name: z.string() })),
  comments: amount,
  additions: amount,
  deletions: amount,
  pull_request: maybe(z.object({})),
});
/** A comment on the discussion, a comment on a line, or a review. */
const Remark = Writing.extend({ submitted_at: moment, path: words, state: words });

const VERDICTS: Record<string, string> = { APPROVED: "approved", CHANGES_REQUESTED: "asked for changes" };

export async function loadIssue(
  repository: string,
  number: string,
  isPull: boolean,
  context: LoadContext,
): Promise<Loaded> {
  const base = `/repos/${repository}`;
  const issue = (await askGithub(`${base}/${isPull ? "pulls" : "issues"}/${number}`, context)).json(Issue);
  const gaps = new Gaps();
  const remarks = async (what: string, path: string): Promise<z.output<typeof Remark>[]> =>
    await gaps.optional(what, listFromGithub(base + path, Remark, context)) ?? [];
  const all = [
    ...issue.comments === 0 ? [] : await remarks("Comments", `/issues/${number}/comments`),
    ...isPull || issue.pull_request
      ? [
        ...await remarks("Line comments", `/pulls/${number}/comments`),
        ...await remarks("Reviews", `/pulls/${number}/reviews`),
      ]
      : [],
  ];
  const postOf = ({ body = "", user, created_at }: z.output<typeof Writing>): Post => ({
    author: user,
    published: created_at,
    markdown: standaloneMarkdown(body, { links: `https://github.com/${repository}/issues/`, html: true, breaks: true }),
  });
  const replies = all.map((remark) => ({
    ...postOf({ ...remark, created_at: remark.created_at ?? remark.submitted_at }),
    label: remark.path ? `on ${remark.path}` : VERDICTS[remark.state ?? ""],
  })).filter(({ markdown, label }) => markdown || label).sort((a, b) =>
    (a.published ?? "").localeCompare(b.published ?? "")
  );
  const facts = factList({
    [isPull || issue.pull_request ? "Pull request" : "Issue"]: `${repository}#${number}`,
    State: issue.merged ? "merged" : issue.state,
    Labels: issue.labels.map(({ name }) => name).join(", "),
    Lines: issue.additions === undefined ? undefined : `${issue.additions} added, ${issue.deletions ?? 0} removed`,
  });
  return conversationDocument({
    platform: "github",
    title: issue.title,
    post: { ...postOf(issue), attachments: [facts], replies },
    counts: { comments: issue.comments },
    gaps: gaps.notes,
  }, context.config);
}
