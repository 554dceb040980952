import type { DigestResult } from "../model/digest.ts";
import type { Hit, SearchRequest } from "../model/search.ts";
import type { IncomingFile } from "./capture/file.ts";
import { type ContextOptions, openContext } from "./context.ts";
import type { DigestOptions } from "./digest/digest.ts";
import type { ItemDetails } from "./items/details.ts";

/** A path to a file or folder, a web address, or a file's name and bytes. */
export type DigestInput = string | IncomingFile;
export type PocketOptions = Pick<ContextOptions, "data" | "config" | "offline" | "fetch">;

/** A pocket that a program has opened. The command line and a server may use the same one meanwhile. */
export interface OpenPocket extends AsyncDisposable {
  /** Saves and reads the inputs. Gives one result for each file or address, in the order given; none throws. */
  digest(
    inputs: DigestInput | DigestInput[],
    options?: Omit<DigestOptions, "priority" | "signal">,
  ): Promise<DigestResult[]>;
  /** The best matches, 20 unless `limit` says otherwise. An empty query lists the newest items. */
  search(query: string, options?: Pick<SearchRequest, "limit" | "sort">): Promise<Hit[]>;
  /** One item with its content, and what was found in it. */
  get(id: string): Promise<ItemDetails>;
  /** Stops the workers and closes the database. Unfinished work is resumed the next time. */
  close(): Promise<void>;
}

/** Opens a pocket, making it if it is new. The defaults are the command line's. */
export async function openPocket(options: PocketOptions = {}): Promise<OpenPocket> {
  const pocket = (await openContext(options)).pocket();
  return {
    async digest(inputs, options) {
      const [{ gatherSources }, { digestSources }] = await Promise.all([
        import("./digest/inputs.ts"),
        import("./digest/digest.ts"),
      ]);
      const { sources } = await gatherSources([inputs].flat(), [pocket.dataDir]);
      const order = new Map(sources.map(({ input }, at) => [input, at]));
      const results = await Array.fromAsync(digestSources(pocket, sources, options));
      return results.sort((a, b) => order.get(a.input)! - order.get(b.input)!);
    },
    async search(query, options) {
      const { findItems } = await import("./search/find.ts");
      return (await findItems(pocket, { ...options, query })).items;
    },
    get: async (id) => (await import("./items/details.ts")).itemDetails(pocket, id),
    close: () => pocket.close(),
    [Symbol.asyncDispose]: () => pocket.close(),
  };
}
