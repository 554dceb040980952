import { decodeHTMLStrict } from "entities";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { Load, LoadContext } from "../../loader.ts";
import { type Element, select, selectAll, textOf } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { htmlToMarkdown } from "../../web/markdown.ts";
import { type StackAddress, stackPost } from "../addresses.ts";
import { type Conversation, conversationDocument, type Post } from "../shared/conversation.ts";
import { amount, embedded, flag, isoDate, listOf, maybe, moment, words } from "../shared/fields.ts";
import { markdownAt, parsed, textAt, withoutContent } from "../shared/markup.ts";
import { firstAnswer, Gaps, gone, required, serviceAt } from "../shared/routes.ts";

/** What is left of a host is the API's name for the site, such as `math` or `ru.stackoverflow`. */
const NOT_SITE_NAME = /^www\.|(?:\.stackexchange)?\.com$/g;
const WAIT_SECONDS = /(\d{1,9}) seconds/;

const unescaped = z.string().transform((text) => decodeHTMLStrict(text));
const Writing = z.object({
  body: words,
  score: amount,
  creation_date: moment,
  owner: maybe(z.object({ display_name: unescaped })),
});
const Question = Writing.extend({
  title: unescaped,
  tags: listOf(z.string()),
  view_count: amount,
  answer_count: amount,
});
const Answer = Writing.extend({ answer_id: z.number(), is_accepted: flag });
const Throttled = z.object({ error_name: z.literal("throttle_violation"), error_message: z.string() });

export const load: Load = async (url, context) => {
  const address = required(stackPost(url), "a Stack Exchange question or answer");
  const conversation = await firstAnswer({
    API: () => fromApi(address, url, context),
    Page: () => fromPage(url, context),
  }, { platform: "stackexchange" });
  // The answer that was linked to goes first.
  conversation.post.replies?.sort((a, b) => Number(b.id === address.answer) - Number(a.id === address.answer));
  return conversationDocument({ ...conversation, commentsHeading: "Answers" }, context.config);
};

async function fromApi(address: StackAddress, url: URL, context: LoadContext): Promise<Conversation> {
  const { base_url, key } = context.config.stackexchange;
  const ask = async <Item>(path: string, item: z.ZodType<Item>, more: Record<string, string> = {}): Promise<Item[]> => {
    const query = new URLSearchParams({
      site: url.hostname.replace(NOT_SITE_NAME, ""),
      filter: "withbody",
      ...more,
      ...key && { key },
    });
    const reply = await serviceAt(base_url, context).request(`${path}?${query}`);
    const throttled = !reply.ok && embedded(reply.text(), Throttled);
    if (!throttled) return reply.orThrow().json(z.object({ items: z.array(item) })).items;
    const retryAfterMs = Number(WAIT_SECONDS.exec(throttled.error_message)?.[1] ?? 60) * 1000;
    throw new TascaError(
      "rate_limited",
      "Stack Exchange's request limit is used up. Set stackexchange.key to raise it.",
      { retryAfterMs },
    );
  };
  const id = address.question ??
    (await ask(`/answers/${address.answer}`, z.object({ question_id: z.number() })))[0]?.question_id;
  const [question] = id ? await ask(`/questions/${id}`, Question) : [];
  if (!question) throw gone("The post was deleted or never existed.");
  const gaps = new Gaps();
  const answers =
    await gaps.optional("Answers", ask(`/questions/${id}/answers`, Answer, { sort: "votes", pagesize: "100" })) ?? [];
  const postOf = ({ body = "", owner, creation_date, score }: z.output<typeof Writing>): Post => ({
    author: owner?.display_name,
    published: creation_date,
    score,
    markdown: htmlToMarkdown(body, url),
  });
  const replies = answers.map((answer) => ({
    ...postOf(answer),
    id: String(answer.answer_id),
    label: answer.is_accepted ? "accepted" : undefined,
  }));
  return {
    platform: "stackexchange",
    title: question.title,
    post: { ...postOf(question), replies },
    counts: { score: question.score, views: question.view_count, answers: question.answer_count },
    gaps: [!question.body && "The API gave the question without its text.", ...gaps.notes],
    metadata: { hashtags: question.tags },
  };
}

async function fromPage(url: URL, context: LoadContext): Promise<Conversation> {
  const { root, title } = parsed(await fetchPage(context.http, url), context);
  const question = select(root, "#question");
  if (!question || !select(question, ".js-post-body")) throw withoutContent(url);
  const postOf = (post: Element): Post => ({
    id: post.attribs["data-answerid"],
    author: post.attribs["data-author-username"] ?? textAt(post, ".post-signature [itemprop=author] a"),
    published: isoDate(select(post === question ? root : post, "time[itemprop=dateCreated]")?.attribs.datetime),
    score: amount.parse(post.attribs["data-score"]),
    label: post.attribs.itemprop === "acceptedAnswer" ? "accepted" : undefined,
    markdown: markdownAt(post, ".js-post-body", url),
  });
  const replies = selectAll(root, ".answer[data-answerid]").map(postOf);
  return {
    platform: "stackexchange",
    title: textAt(root, "#question-header h1") ?? title,
    post: { ...postOf(question), replies },
    counts: { score: amount.parse(question.attribs["data-score"]), answers: replies.length },
    metadata: { hashtags: [...new Set(selectAll(question, ".post-taglist .post-tag").map(textOf))] },
  };
}
