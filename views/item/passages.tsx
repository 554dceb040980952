import type { ThreadEntry } from "../../model/document.ts";
import type { ItemSummary } from "../../model/item.ts";
import type { Passage } from "../../model/reader.ts";
import { Code, Markdown } from "../kit/markdown.tsx";
import type { Markup } from "../kit/markup.ts";
import { OutsideLink } from "../kit/page_parts.tsx";
import { formatDate, tn } from "../language.ts";

/** Deeper replies are not indented further, since a narrow column cannot be read. */
const DEEPEST = 6;
const INITIAL = /[\p{L}\p{N}]/u;

/** The line breaks in here keep one part's last word apart from the next one's first, in quotes and in search. */
export function Passages({ item, passages }: { item: ItemSummary; passages: Passage[] }): Markup {
  return <>{passages.flatMap((passage) => [passageView(item, passage), "\n"])}</>;
}

function passageView(item: ItemSummary, passage: Passage): Markup {
  switch (passage.type) {
    case "prose":
      return <Markdown source={passage.markdown} typed={item.kind === "note"} />;
    case "code":
      return <Code code={passage.code} language={passage.language} />;
    case "post":
      return <Post {...passage} />;
    case "cue":
      return (
        <div class="reader-cue">
          <span data-seconds={passage.seconds}>
            <OutsideLink href={momentOf(item, passage.seconds)}>{passage.clock}</OutsideLink>
          </span>
          {"\n"}
          <Markdown source={passage.markdown} />
        </div>
      );
  }
}

function Post({ author, published, markdown, depth, score }: ThreadEntry): Markup {
  const facts = [
    published && formatDate(published),
    score !== undefined && tn(score, "{count} point", "{count} points"),
  ];
  return (
    <article class="reader-post" data-depth={Math.min(depth, DEEPEST)}>
      <header data-initial={author?.match(INITIAL)?.[0] ?? "?"}>
        <strong>{author}</strong> <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      </header>
      {"\n"}
      <Markdown source={markdown} />
    </article>
  );
}

/** The address of a moment in a video, where its site has such addresses. */
function momentOf({ url, source }: ItemSummary, seconds: number): string | null {
  const address = source === "youtube" ? URL.parse(url ?? "") : null;
  address?.searchParams.set("t", `${seconds}s`);
  return address?.href ?? null;
}
