import { z } from "zod";
import type { Config } from "../../../model/config/schema.ts";
import type { Service } from "../shared/routes.ts";

export type ClientName = "ANDROID" | "IOS" | "WEB";

/** YouTube's own API, asked as one of its apps. */
export interface Innertube {
  site: Service;
  call(client: ClientName, endpoint: "player" | "next", body: Record<string, string>): Promise<unknown>;
}

export function innertube(site: Service, { android_version, ios_version, web_version }: Config["youtube"]): Innertube {
  const versions = { ANDROID: android_version, IOS: ios_version, WEB: web_version };
  const headers: Record<ClientName, Record<string, string>> = {
    ANDROID: { "user-agent": `com.google.android.youtube/${android_version} (Linux; U; Android 14)` },
    IOS: { "user-agent": `com.google.ios.youtube/${ios_version} (iPhone16,2; U; CPU iOS 18_3 like Mac OS X)` },
    WEB: {},
  };
  return {
    site,
    call: (clientName, endpoint, body) =>
      site.json(`/youtubei/v1/${endpoint}?prettyPrint=false`, z.unknown(), {
        headers: headers[clientName],
        // Reasons, dates and counts come as text for people, so they are asked for in English.
        json: { context: { client: { clientName, clientVersion: versions[clientName], hl: "en" } }, ...body },
      }),
  };
}

/** Text for display, which comes whole or in runs. */
export const Label = z.union([
  z.object({ simpleText: z.string() }).transform(({ simpleText }) => simpleText),
  z.object({ runs: z.array(z.object({ text: z.string() })) }).transform(({ runs }) =>
    runs.map(({ text }) => text).join("")
  ),
]);

/** What any of the routes can tell of a video. */
export interface VideoFacts {
  title?: string;
  author?: string;
  description?: string;
  published?: string | null;
  views?: number;
  seconds?: number;
  image?: string;
}
