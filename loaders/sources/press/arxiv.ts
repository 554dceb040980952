import type { Load, LoadContext, Loaded } from "../../loader.ts";
import { oneLine, selectAll } from "../../web/dom.ts";
import { arxivId } from "../addresses.ts";
import { withoutBlanks } from "../shared/conversation.ts";
import { isoDate } from "../shared/fields.ts";
import { named, parsed, parseFeed, textAt, valueIn, withoutContent } from "../shared/markup.ts";
import { firstAnswer, Gaps, gone, required, type Service, serviceAt } from "../shared/routes.ts";
import { blocks, headed, inline } from "../shared/typed_text.ts";

const CATEGORY = /(?<=\()[a-z-]+(?:\.[\w-]+)?(?=\))/g;

interface Paper {
  title: string;
  authors: string[];
  published: string | null;
  abstract: string;
  categories: string[];
}

export const load: Load = async (url, context) => {
  const id = required(arxivId(url), "an arXiv paper");
  const site = serviceAt(context.config.arxiv.base_url, context);
  // The API is throttled far more often than the page.
  const paper = await firstAnswer({ Page: () => fromPage(site, id, context), API: () => fromApi(id, context) }, {
    platform: "arxiv",
  });
  const gaps = new Gaps();
  const full = await gaps.optional("The full text", fullText(site, id, context));
  return {
    platform: "arxiv",
    title: paper.title,
    author: paper.authors.join(", ") || null,
    published: paper.published,
    markdown: blocks(headed("Abstract", inline(paper.abstract)), headed("Full text", full?.markdown)),
    media: full?.media,
    metadata: withoutBlanks({
      description: paper.abstract,
      hashtags: paper.categories,
      pdf_url: `https://arxiv.org/pdf/${id}`,
      partial: gaps.notes[0] ?? full?.metadata?.partial,
    }),
  };
};

async function fromPage(site: Service, id: string, context: LoadContext): Promise<Paper> {
  const { root, tags, url, published } = parsed(await site.page(`/abs/${id}`), context);
  const title = tags.get("citation_title");
  if (!title) throw withoutContent(url);
  return {
    title: oneLine(title),
    // The tags give the family name first.
    authors: selectAll(root, "meta[name=citation_author][content]").map(({ attribs }) =>
      attribs.content.split(", ").reverse().join(" ")
    ),
    published,
    abstract: oneLine(tags.get("citation_abstract") ?? textAt(root, "blockquote.abstract") ?? ""),
    categories: textAt(root, ".subjects")?.match(CATEGORY) ?? [],
  };
}

async function fromApi(id: string, context: LoadContext): Promise<Paper> {
  const reply = await serviceAt(context.config.arxiv.api_url, context).request(`/api/query?id_list=${id}`);
  // A malformed id is a 400 whose one entry describes the error.
  const [entry] = reply.status === 400 ? [] : named(parseFeed(reply.orThrow().text()), "entry");
  if (!entry || !valueIn(entry, "published")) throw gone(`arXiv has no paper ${id}.`);
  return {
    title: oneLine(valueIn(entry, "title")),
    authors: named(entry, "author").map((author) => valueIn(author, "name")),
    published: isoDate(valueIn(entry, "published")),
    abstract: oneLine(valueIn(entry, "summary")),
    categories: named(entry, "category").map(({ attribs }) => attribs.term),
  };
}

function fullText(site: Service, id: string, context: LoadContext): Promise<Loaded> {
  return firstAnswer({
    HTML: async () => {
      const page = await site.page(`/html/${id}`);
      // LaTeXML makes these pages. Without its mark, this is a notice that the paper was never converted.
      if (!page.html.includes("ltx_")) throw withoutContent(page.url);
      return context.readPage(page);
    },
    PDF: async () => {
      const reply = await site.request(`/pdf/${id}`, { maxBytes: context.config.limits.pdf_mb * 1e6 });
      return context.readPdf(reply.orThrow().bytes, reply.url);
    },
  });
}
