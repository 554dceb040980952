export interface Media {
  type: "image" | "video" | "audio";
  url: string;
  alt?: string;
}

/** A recipe as a page states it, before its ingredient lines are parsed. */
export interface PageRecipe {
  title: string | null;
  author: string | null;
  ingredients: string[];
  steps: string[];
  servings: number | null;
  total_minutes: number | null;
  image: string | null;
}

/** One post of a thread or one comment, so that a reader can lay the conversation out. */
export interface ThreadEntry {
  author: string | null;
  published: string | null;
  markdown: string;
  /** 0 for the post and its continuation, 1 for a comment on it, and so on. */
  depth: number;
  score?: number;
}

export interface TranscriptCue {
  seconds: number;
  text: string;
}

/** The keys that the rest of Tasca reads. A source may add its own. */
export interface DocumentMetadata {
  description?: string;
  /** The address of a preview picture. */
  image?: string;
  site_name?: string;
  language?: string;
  canonical_url?: string;
  hashtags?: string[];
  /** Such as `likes`, `comments`, `views` and `stars`. */
  counts?: Record<string, number>;
  /** A post's caption or a video's description, as typed. Recipes and anime are looked for in it. */
  caption?: string;
  thread?: ThreadEntry[];
  transcript?: TranscriptCue[];
  recipe?: PageRecipe;
  /** Why the content is incomplete, such as a paywall's preview. */
  partial?: string;
  [key: string]: unknown;
}

export type AttemptOutcome =
  | "loaded"
  | "not_applicable"
  | "not_found"
  | "blocked"
  | "timed_out"
  | "missing_tool"
  | "failed";

/** One loader's try at a URL. */
export interface Attempt {
  loader: string;
  outcome: AttemptOutcome;
  reason: string | null;
}

/** A link or a file, loaded. */
export interface Document {
  url: string;
  title: string;
  author: string | null;
  /** ISO 8601. */
  published: string | null;
  /** The body. It does not repeat the title. */
  markdown: string;
  /** The same body with no markup or link targets. */
  text: string;
  platform: string;
  metadata: DocumentMetadata;
  media: Media[];
  loader: string;
  attempts: Attempt[];
}
