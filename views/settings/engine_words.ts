import type { GroupName, SettingKey } from "../../model/config/editable.ts";
import { message } from "../language.ts";
import type { Wording } from "./fields.tsx";

export const SECTIONS: { title: string; groups: GroupName[] }[] = [
  { title: message("Screenshots"), groups: ["ocr", "google_vision", "anilist", "watch"] },
  { title: message("Models"), groups: ["language_models", "ollama", "openai", "anthropic", "gemini", "embeddings"] },
  { title: message("Links"), groups: ["archive", "link_check", "firecrawl", "github", "transcription"] },
  { title: message("Backups"), groups: ["backup", "s3", "webdav"] },
];

export const GROUPS: Record<GroupName, { title: string; lead: string }> = {
  ocr: { title: message("Reading images"), lead: message("Which engine turns a screenshot into text.") },
  google_vision: { title: "Google Vision", lead: message("Sends images to Google, when it is the chosen engine.") },
  anilist: { title: "AniList", lead: message("Confirms the titles of anime.") },
  watch: { title: message("Watched folders"), lead: message("New files in them are saved by themselves.") },
  language_models: {
    title: message("Who does what"),
    lead: message("A feature sends your items' text to the model that you choose for it."),
  },
  ollama: { title: "Ollama", lead: message("Runs models on a computer of your own.") },
  openai: { title: "OpenAI", lead: message("Or any service that is compatible with it.") },
  anthropic: { title: "Anthropic", lead: message("The Claude models.") },
  gemini: { title: "Gemini", lead: message("Google's models.") },
  embeddings: { title: message("Search by meaning"), lead: message("Finds what says the same in other words.") },
  archive: { title: message("Archiving"), lead: message("Keeps a copy of a page as it looked.") },
  link_check: { title: message("Dead links"), lead: message("Notices when a saved page is gone.") },
  firecrawl: { title: "Firecrawl", lead: message("With a key, it is sent the links that Tasca cannot load.") },
  github: { title: "GitHub", lead: message("A token raises the limit from 60 to 5,000 requests an hour.") },
  transcription: {
    title: message("Transcription"),
    lead: message("Sends speech to an OpenAI-compatible service to be written down."),
  },
  backup: { title: message("Schedule"), lead: message("When backups are taken, and how many are kept.") },
  s3: { title: "S3", lead: message("Puts scheduled backups in a bucket.") },
  webdav: { title: "WebDAV", lead: message("Puts scheduled backups on Nextcloud or a NAS.") },
};

const KEY = { label: message("API key") };
const ADDRESS = { label: message("Address") };
const choices = {
  none: message("No model"),
  ollama: "Ollama",
  openai: "OpenAI",
  anthropic: "Anthropic",
  gemini: "Gemini",
};

export const WORDINGS: Record<SettingKey, Wording> = {
  "ocr.engine": {
    label: message("Engine"),
    choices: { local: message("Built in"), google: "Google Vision", ollama: "Ollama" },
  },
  "ocr.smart": { label: message("Read again with Ollama when the result is poor") },
  "google_vision.api_key": KEY,
  "google_vision.credentials_file": { label: message("Or the path of a service account's key file") },
  "anilist.confidence_threshold": {
    label: message("Accept a title from"),
    hint: message("How alike two titles must be, from 0 to 1. The rest go to review."),
  },
  "ollama.base_url": ADDRESS,
  "ollama.ocr_model": { label: message("Model that reads images") },
  "ollama.recs_model": { label: message("Model that suggests anime") },
  "openai.api_key": KEY,
  "openai.base_url": ADDRESS,
  "anthropic.api_key": KEY,
  "gemini.api_key": KEY,
  "language_models.summaries.provider": { label: message("Writing summaries"), choices },
  "language_models.summaries.model": { label: message("Model for summaries") },
  "language_models.tags.provider": { label: message("Proposing tags"), choices },
  "language_models.tags.model": { label: message("Model for tags") },
  "language_models.gaps.provider": { label: message("Finding gaps in a topic"), choices },
  "language_models.gaps.model": { label: message("Model for gaps") },
  "language_models.rules.provider": { label: message("Judging a rule's condition"), choices },
  "language_models.rules.model": { label: message("Model for rules") },
  "embeddings.provider": { label: message("Engine"), choices: { ...choices, local: message("Built in") } },
  "embeddings.ollama_model": { label: message("Ollama's model") },
  "embeddings.min_similarity": {
    label: message("Least likeness"),
    hint: message("From 0 to 1. Raise it if search finds things that are unrelated."),
  },
  "firecrawl.api_key": KEY,
  "firecrawl.base_url": ADDRESS,
  "github.token": { label: message("Token") },
  "transcription.base_url": { ...ADDRESS, hint: message("Such as https://api.openai.com/v1") },
  "transcription.model": { label: message("Model") },
  "transcription.api_key": KEY,
  "archive.automatic": { label: message("Archive every link once it has loaded") },
  "archive.screenshot": { label: message("Include a picture of the whole page"), hint: message("Needs Chrome.") },
  "archive.video": { label: message("Include the page's video"), hint: message("Needs yt-dlp.") },
  "link_check.enabled": { label: message("Look for dead links") },
  "link_check.every_days": { label: message("Days between two checks of a link") },
  "watch.folders": { label: message("Folders on the computer where Tasca runs"), hint: message("One on each line.") },
  "backup.schedule": {
    label: message("When to back up"),
    hint: message("@daily, @weekly, or a cron pattern such as 0 3 * * *. Empty means never."),
  },
  "backup.keep": { label: message("How many to keep") },
  "backup.folder": { label: message("Folder"), hint: message("With no place named, they go in the pocket's folder.") },
  "backup.s3.endpoint": { ...ADDRESS, hint: message("Empty means Amazon.") },
  "backup.s3.region": { label: message("Region") },
  "backup.s3.bucket": { label: message("Bucket") },
  "backup.s3.prefix": { label: message("Folder") },
  "backup.s3.access_key_id": { label: message("Access key id") },
  "backup.s3.secret_access_key": { label: message("Secret access key") },
  "backup.webdav.url": ADDRESS,
  "backup.webdav.username": { label: message("User name") },
  "backup.webdav.password": { label: message("Password") },
};
