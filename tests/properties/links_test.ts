import assert from "node:assert/strict";
import * as fc from "fast-check";
import { TascaError } from "../../model/errors.ts";
import { linkKey, webAddress } from "../../pocket/capture/link.ts";
import { cleanUrl } from "../../pocket/links/identity.ts";
import { always, jumbleOf } from "./support.ts";

// deno-fmt-ignore
const HOSTS = [
  "example.com", "youtube.com", "youtu.be", "x.com", "reddit.com", "github.com", "arxiv.org", "google.com", "medium.com",
  "a.cdn.ampproject.org", "en.m.wikipedia.org", "instagram.com", "tiktok.com", "bsky.app", "stackoverflow.com",
];
// deno-fmt-ignore
const REST = jumbleOf(
  "/", "/", "a", "1", "%", "%2F", "%e9", "?", "&", "=", "#", "!", "@", ".", ":", "amp", "/amp/s/", "/c/s/", "watch?v=",
  "/status/", "/r/", "/comments/", "/abs/", "/blob/", "/p/", "utm_source=x", "index.html", " ",
);

Deno.test("whatever is typed as a link has an identity, or is refused in plain words", () =>
  always(
    fc.tuple(fc.constantFrom("", "https://", "http://www.", "ftp://"), fc.constantFrom(...HOSTS), REST),
    (parts) => {
      const typed = parts.join("");
      try {
        webAddress(typed);
      } catch (error) {
        return assert.ok(error instanceof TascaError && error.code === "invalid_input");
      }
      // What is stored is the clean address, and saving that again must find the same item.
      assert.equal(linkKey(cleanUrl(webAddress(typed)).href), linkKey(typed));
    },
    1500,
  ));

const word = fc.stringMatching(/^[b-z]{4,8}$/);
const page = fc.record({ site: word, path: fc.array(word, { minLength: 1, maxLength: 3 }), id: fc.nat(999) });

Deno.test("scheme, www, a closing slash, tracking, order and a place on the page make no other link", () =>
  always(page, ({ site, path, id }) => {
    const key = linkKey(`https://${site}.org/${path.join("/")}?id=${id}&page=2`);
    assert.equal(
      linkKey(`HTTP://www.${site.toUpperCase()}.org:80/${path.join("/")}/?page=2&utm_medium=a&id=${id}#top`),
      key,
    );
  }));

Deno.test("another site, path, case or parameter is another link", () =>
  always(page, ({ site, path, id }) => {
    const keys = [
      `${site}.org/${path.join("/")}?id=${id}`,
      `${site}.net/${path.join("/")}?id=${id}`,
      `${site}.org/${path.join("/")}/more?id=${id}`,
      `${site}.org/${path.join("/").toUpperCase()}?id=${id}`,
      `${site}.org/${path.join("/")}?id=${id + 1}`,
    ].map(linkKey);
    assert.equal(new Set(keys).size, 5);
  }));
