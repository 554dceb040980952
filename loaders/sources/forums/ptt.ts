import { Buffer } from "node:buffer";
import type { Load } from "../../loader.ts";
import { type Element, isElement, type Node, rawTextOf, select, selectAll } from "../../web/dom.ts";
import { isPttArticle } from "../addresses.ts";
import { conversationDocument, type Post } from "../shared/conversation.ts";
import { isoDate } from "../shared/fields.ts";
import { parsed, picturesIn, textAt, withoutContent } from "../shared/markup.ts";
import { required, serviceAt } from "../shared/routes.ts";

/** Lines that the board adds. They show the poster's IP address, which is not kept. */
const FOOTER_LINE = /^(?:※ (?:發信站|文章網址|編輯)|◆ From):.*\n?/gm;
const CLOSING_RULE = /(?:^|\n)--$/;
const PUSH_LEAD = /^: ?/;
const PUSH_TIME = /\d\d\/\d\d(?: \d\d:\d\d)?/;
const NO_NICKNAME = / \(\)$/;
const NAMED_TIME = /\.(\d{9,10})\./;
const NOT_BODY = /^(?:article-metaline|richcontent)/;

export const load: Load = async (url, context) => {
  required(isPttArticle(url), "a PTT article");
  const site = serviceAt(context.config.ptt.base_url, context);
  const page = parsed(await site.page(url.pathname, { headers: { cookie: "over18=1" } }), context);
  const main = select(page.root, "#main-content");
  if (!main) throw withoutContent(page.url);
  const header = new Map(
    selectAll(main, "[class^=article-metaline]").map((
      line,
    ) => [textAt(line, ".article-meta-tag"), textAt(line, ".article-meta-value")]),
  );
  const author = header.get("作者")?.replace(NO_NICKNAME, "");

  // The author can write between the comments, so text there is theirs too.
  const parts: Post[] = [{ author, text: "" }];
  let writing: Post | undefined = parts[0];
  for (const node of main.children) {
    if (isElement(node) && node.attribs.class === "push") {
      parts.push(pushOf(node));
      writing = undefined;
      continue;
    }
    if (!writing) parts.push(writing = { author, text: "" });
    writing.text += shownText(node);
  }
  const [body, ...rest] = parts.map((part) => ({
    ...part,
    text: part.text?.replace(FOOTER_LINE, "").trim().replace(CLOSING_RULE, "").trim(),
  }));
  const replies = rest.filter(({ text, label }) => text || label);
  const pushes = (tag: string): number => replies.filter(({ label }) => label?.startsWith(tag)).length;
  return conversationDocument({
    platform: "ptt",
    title: header.get("標題") ?? page.title,
    post: {
      ...body,
      published: header.has("時間") && isoDate(`${header.get("時間")} +0800`) ||
        isoDate(NAMED_TIME.exec(url.pathname)?.[1]),
      label: header.get("看板"),
      media: picturesIn([main], page.url),
      replies,
    },
    counts: { likes: pushes("推"), dislikes: pushes("噓"), comments: replies.length },
    metadata: { language: "zh-TW" },
  }, context.config);
};

function pushOf(push: Element): Post {
  const content = select(push, ".push-content");
  return {
    author: textAt(push, ".push-userid"),
    // A comment's time has no year, so it stays as shown.
    label: [textAt(push, ".push-tag"), PUSH_TIME.exec(textAt(push, ".push-ipdatetime") ?? "")?.[0]].filter(Boolean)
      .join(" "),
    text: content ? shownText(content).replace(PUSH_LEAD, "") : "",
  };
}

function shownText(node: Node): string {
  if (!isElement(node)) return rawTextOf(node);
  if (NOT_BODY.test(node.attribs.class ?? "")) return "";
  const hidden = node.attribs["data-cfemail"];
  if (!hidden) return node.children.map(shownText).join("");
  // Cloudflare masks whatever looks like an e-mail address. The first byte is the mask.
  const [mask, ...bytes] = Buffer.from(hidden, "hex");
  return Buffer.from(bytes.map((byte) => byte ^ mask)).toString();
}
