import { screenOf } from "../../../extractors/screen.ts";
import { layoutOfText } from "../../../extractors/text_layout.ts";
import { extractLinks } from "../../../extractors/url/extract.ts";
import { LINK_REASONS } from "../../../extractors/url/reasons.ts";

export function findings(input) {
  return extractLinks(screenOf(typeof input === "string" ? layoutOfText(input) : input));
}

/** Each link in a text or layout, followed by the name of its doubt if it goes to review. */
export function links(input) {
  return findings(input).map(({ resolved_url, raw_text, reason }) => {
    const doubt = Object.keys(LINK_REASONS).find((name) => LINK_REASONS[name] === reason);
    return (resolved_url ?? raw_text) + (doubt ? ` ?${doubt}` : "");
  });
}
