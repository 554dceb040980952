export type Environment = (name: string) => string | undefined;

/** The environment variables that set a key. They win over the file. */
export const VARIABLES: Record<string, [section: string, key: string]> = {
  GOOGLE_APPLICATION_CREDENTIALS: ["google_vision", "credentials_file"],
  FIRECRAWL_API_KEY: ["firecrawl", "api_key"],
  FFMPEG_PATH: ["media", "ffmpeg_path"],
  TASCA_PASSWORD: ["auth", "password"],
  GITHUB_TOKEN: ["github", "token"],
};
