import { z } from "zod";
import type { Load, LoadContext, Loaded } from "../../loader.ts";
import { isSpotifyShare, spotifyEntity } from "../addresses.ts";
import { withoutBlanks } from "../shared/conversation.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../shared/fields.ts";
import { linesAt, parsed, withoutContent } from "../shared/markup.ts";
import { oEmbed } from "../shared/oembed.ts";
import { firstAnswer, followShare, Gaps, required, type Service, serviceAt } from "../shared/routes.ts";
import { clock } from "../shared/transcript.ts";
import { blocks, factList, headed, inline, typedToMarkdown } from "../shared/typed_text.ts";

/** The embed page gives no more tracks than this. */
const LONGEST_LIST = 100;

// The same JSON holds an access token, which these schemas leave behind.
const Entity = z.object({
  name: z.string(),
  subtitle: words,
  artists: listOf(z.object({ name: z.string() })),
  duration: amount,
  releaseDate: maybe(z.object({ isoString: moment })),
  visualIdentity: maybe(z.object({ image: listOf(z.object({ url: z.string(), maxWidth: amount })) })),
  trackList: listOf(z.object({ title: z.string(), subtitle: words, duration: amount })),
});
const PageData = z.object({
  props: z.object({ pageProps: z.object({ state: z.object({ data: z.object({ entity: Entity }) }) }) }),
});

export const load: Load = async (url, context) => {
  const { type, id } = isSpotifyShare(url)
    ? await followShare(url, spotifyEntity, context)
    : required(spotifyEntity(url), "something on Spotify");
  const site = serviceAt(context.config.spotify.base_url, context);
  return firstAnswer<Loaded>({
    "Embed page": () => fromEmbed(site, type, id, context),
    "oEmbed": async () => {
      const { title, thumbnail_url: image } = await oEmbed(site, `https://open.spotify.com/${type}/${id}`);
      return {
        platform: "spotify",
        title,
        markdown: factList({ Kind: type }),
        metadataOnly: "Spotify gave only the title.",
        metadata: withoutBlanks({ image }),
      };
    },
    "Link preview": () => fromPreview(site, `/${type}/${id}`, context),
  }, { platform: "spotify" });
};

async function fromEmbed(site: Service, type: string, id: string, context: LoadContext): Promise<Loaded> {
  const { root, url } = parsed(await site.page(`/embed/${type}/${id}`), context);
  const entity = embedded(linesAt(root, "script#__NEXT_DATA__"), PageData)?.props.pageProps.state.data.entity;
  if (!entity) throw withoutContent(url);
  const gaps = new Gaps();
  const preview = ["episode", "show"].includes(type)
    ? await gaps.optional("The description", fromPreview(site, `/${type}/${id}`, context))
    : undefined;
  const author = type === "artist" ? entity.name : entity.artists.map(({ name }) => name).join(", ") || entity.subtitle;
  const published = entity.releaseDate?.isoString;
  const length = (milliseconds?: number): string | undefined => milliseconds ? clock(milliseconds / 1000) : undefined;
  const tracks = entity.trackList.map(({ title, subtitle, duration }, index) =>
    `${index + 1}. ${inline([title, subtitle, length(duration)].filter(Boolean).join(" · "))}`
  );
  if (tracks.length >= LONGEST_LIST) gaps.notes.push(`Spotify gave ${tracks.length} tracks. The list may be longer.`);
  return {
    platform: "spotify",
    title: entity.name,
    author,
    published,
    markdown: blocks(
      factList({ Kind: type, By: author, Released: published?.slice(0, 10), Length: length(entity.duration) }),
      preview?.markdown,
      headed("Tracks", tracks.join("\n")),
    ),
    metadata: withoutBlanks({
      description: preview?.metadata?.description,
      image: entity.visualIdentity?.image.toSorted((a, b) => (b.maxWidth ?? 0) - (a.maxWidth ?? 0))[0]?.url,
      partial: gaps.notes.join(" "),
    }),
  };
}

async function fromPreview(site: Service, path: string, context: LoadContext): Promise<Loaded> {
  const { title, tags, metadata, url } = parsed(await site.page(path), context);
  // The player's empty shell has a preview too, which calls itself a website and names no entity.
  if (!title || !tags.get("og:url")?.includes(path)) throw withoutContent(url);
  return {
    platform: "spotify",
    title,
    markdown: typedToMarkdown(metadata.description ?? ""),
    metadata,
    metadataOnly: "Spotify gave only the link preview.",
  };
}
