import type { Load, LoadContext } from "../../loader.ts";
import { youtubeList } from "../addresses.ts";
import { isoDate } from "../shared/fields.ts";
import { withoutBlanks } from "../shared/conversation.ts";
import { named, parsed, parseFeed, valueIn, withoutContent } from "../shared/markup.ts";
import { required, type Service, serviceAt } from "../shared/routes.ts";
import { blocks, link, typedToMarkdown } from "../shared/typed_text.ts";

const CHANNEL_ID = /\/channel\/(UC[\w-]+)/;

export const load: Load = async (url, context) => {
  const { id, user, handle, playlist } = required(youtubeList(url), "a YouTube channel or playlist");
  const site = serviceAt(context.config.youtube.base_url, context);
  const query = new URLSearchParams(
    playlist
      ? { playlist_id: playlist }
      : user
      ? { user }
      : { channel_id: id ?? await channelId(site, `/${handle}`, context) },
  );
  const feed = parseFeed((await site.request(`/feeds/videos.xml?${query}`)).orThrow().text());
  const videos = named(feed, "entry").map((entry) =>
    blocks(
      `## ${link(valueIn(entry, "title"), `https://www.youtube.com/watch?v=${valueIn(entry, "yt:videoId")}`)}`,
      isoDate(valueIn(entry, "published"))?.slice(0, 10),
      // The rest of a description is mostly the same links under every video.
      typedToMarkdown(valueIn(entry, "media:description").split("\n")[0]),
    )
  );
  return {
    platform: "youtube",
    title: valueIn(feed, "title"),
    author: valueIn(feed, "name") || null,
    markdown: blocks(...videos),
    metadata: withoutBlanks({
      image: named(feed, "media:thumbnail")[0]?.attribs.url,
      partial: videos.length >= 15 ? "YouTube's feed lists only 15 videos." : undefined,
    }),
  };
};

async function channelId(site: Service, path: string, context: LoadContext): Promise<string> {
  const page = parsed(await site.page(path), context);
  const id = CHANNEL_ID.exec(page.metadata.canonical_url ?? "")?.[1];
  if (!id) throw withoutContent(page.url);
  return id;
}
