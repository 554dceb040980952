import type { JSX } from "hono/jsx/jsx-runtime";

/** What a view returns. */
export type Markup = JSX.Element;
