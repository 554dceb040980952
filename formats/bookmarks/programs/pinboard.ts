import { entriesOf, hasRecordWith, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

export const pinboard: Program = {
  source: "pinboard-json",
  matches: (root) => hasRecordWith(root, "href"),
  read: (root) => ({
    entries: entriesOf(root, (post) => ({
      url: textOf(post.href),
      // Pinboard kept Delicious's names: `description` is the title.
      title: textOf(post.description),
      ownTitle: true,
      notes: textsOf(post.extended),
      added: textOf(post.time),
      tags: namesOf(post.tags, " "),
      read: post.toread === "no",
    })),
  }),
};
