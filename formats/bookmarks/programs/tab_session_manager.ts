import { entriesOf, fieldsOf, hasRecordWith, listOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

/** Every session becomes a collection of its tabs. */
export const tabSessionManager: Program = {
  source: "tab-session-manager-json",
  matches: (root) => hasRecordWith([root].flat(), "windows"),
  read: (root) => ({
    entries: [root].flat().map(fieldsOf).flatMap(({ name, date, windows }) =>
      listOf(windows).flatMap((window) => {
        const tabs = listOf(window).toSorted((a, b) => Number(fieldsOf(a).index) - Number(fieldsOf(b).index));
        return entriesOf(tabs, ({ url, title }) => ({
          url: textOf(url),
          title: textOf(title),
          added: textOf(date),
          folders: [textsOf(name)],
        }));
      })
    ),
  }),
};
