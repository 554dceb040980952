import type { Load } from "../loader.ts";

export const load: Load = async (url, { render, readPage }) => await readPage(await render(url));
