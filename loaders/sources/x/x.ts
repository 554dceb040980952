import type { Load } from "../../loader.ts";
import { tweetId } from "../addresses.ts";
import { conversationDocument } from "../shared/conversation.ts";
import { firstAnswer, required, serviceAt } from "../shared/routes.ts";
import { fromFxTwitter } from "./fxtwitter.ts";
import { fromSyndication } from "./syndication.ts";

export const load: Load = async (url, context) => {
  const id = required(tweetId(url), "a post on X");
  const { fxtwitter_url, syndication_url } = context.config.twitter;
  const fxtwitter = serviceAt(fxtwitter_url, context);
  const conversation = await firstAnswer({
    "FxTwitter thread": () => fromFxTwitter(fxtwitter, `/2/thread/${id}`),
    "FxTwitter post": () => fromFxTwitter(fxtwitter, `/${url.pathname.split("/")[1]}/status/${id}`),
    "Syndication": () => fromSyndication(serviceAt(syndication_url, context), id),
  }, { platform: "twitter" });
  return conversationDocument(conversation, context.config);
};
