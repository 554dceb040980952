// The settings that an admin may change from a browser. No program's path and no command is among them, because
// whoever could set one could run anything on the machine.

export interface SettingGroup {
  keys: readonly string[];
  /** The key of the address that the group's secrets are sent to, where that can be changed. */
  address?: string;
}

export const SETTING_GROUPS = {
  ocr: { keys: ["ocr.engine", "ocr.smart"] },
  google_vision: { keys: ["google_vision.api_key", "google_vision.credentials_file"] },
  anilist: { keys: ["anilist.confidence_threshold"] },
  ollama: { keys: ["ollama.base_url", "ollama.ocr_model", "ollama.recs_model"] },
  openai: { keys: ["openai.api_key", "openai.base_url"], address: "openai.base_url" },
  anthropic: { keys: ["anthropic.api_key"] },
  gemini: { keys: ["gemini.api_key"] },
  language_models: {
    keys: [
      "language_models.summaries.provider",
      "language_models.summaries.model",
      "language_models.tags.provider",
      "language_models.tags.model",
      "language_models.gaps.provider",
      "language_models.gaps.model",
      "language_models.rules.provider",
      "language_models.rules.model",
    ],
  },
  embeddings: { keys: ["embeddings.provider", "embeddings.ollama_model", "embeddings.min_similarity"] },
  firecrawl: { keys: ["firecrawl.api_key", "firecrawl.base_url"], address: "firecrawl.base_url" },
  github: { keys: ["github.token"] },
  transcription: {
    keys: ["transcription.base_url", "transcription.model", "transcription.api_key"],
    address: "transcription.base_url",
  },
  archive: { keys: ["archive.automatic", "archive.screenshot", "archive.video"] },
  link_check: { keys: ["link_check.enabled", "link_check.every_days"] },
  watch: { keys: ["watch.folders"] },
  backup: { keys: ["backup.schedule", "backup.keep", "backup.folder"] },
  s3: {
    keys: [
      "backup.s3.endpoint",
      "backup.s3.region",
      "backup.s3.bucket",
      "backup.s3.prefix",
      "backup.s3.access_key_id",
      "backup.s3.secret_access_key",
    ],
    address: "backup.s3.endpoint",
  },
  webdav: {
    keys: ["backup.webdav.url", "backup.webdav.username", "backup.webdav.password"],
    address: "backup.webdav.url",
  },
} as const satisfies Record<string, SettingGroup>;

export type GroupName = keyof typeof SETTING_GROUPS;
export type SettingKey = typeof SETTING_GROUPS[GroupName]["keys"][number];
export const GROUP_NAMES = Object.keys(SETTING_GROUPS) as GroupName[];

/** One setting as a form shows it. */
export interface Setting {
  key: string;
  kind: "switch" | "choice" | "number" | "text" | "lines" | "secret";
  /** As it would be typed. A secret's is always empty. */
  value: string;
  /** Whether it has a value other than none, or off. */
  filled: boolean;
  /** What leaving it empty means. */
  fallback?: string;
  choices?: string[];
  range?: { min?: number; max?: number; whole: boolean };
  /** The environment variable that overrides it. */
  variable?: string;
}

/** What one part of a service answered when it was tried. */
export interface Trial {
  subject: string;
  /** What is wrong, or null when it works. */
  fault: string | null;
}

/** The groups that name no service, and so have nothing to test. */
const OWN_WORK = ["archive", "link_check", "watch", "backup"] as const;
export type ServiceName = Exclude<GroupName, typeof OWN_WORK[number]>;

export function isService(group: GroupName): group is ServiceName {
  return !OWN_WORK.some((name) => name === group);
}
