import type { Status } from "../../model/shelf.ts";

// Every word is spelt as `columnName` spells it. In a list of headings, the earlier is preferred.

// deno-fmt-ignore
export const HEADINGS = {
  title: [
    "english title", "title", "anime title", "anime name", "name", "anime", "titolo", "nome", "titulo", "nombre", "titre",
    "nom", "titel", "title english", "english name", "english", "series title", "series", "serie", "show", "show name",
    "romaji title", "title romaji", "romaji", "japanese title", "native title", "original title", "タイトル", "名前", "作品名",
  ],
  otherNames: [
    "romaji title", "title romaji", "romaji", "english title", "title english", "english name", "english", "title", "name",
    "japanese title", "native title", "original title", "alternative title", "titolo originale",
  ],
  status: [
    "my status", "watch status", "watching status", "user status", "viewing status", "status", "stato", "estado", "statut",
    "state", "watched", "seen", "visto", "completed", "done", "ステータス",
  ],
  score: [
    "my score", "my rating", "personal score", "personal rating", "user score", "your score", "your rating", "score",
    "rating", "stars", "rate", "voto", "valutazione", "punteggio", "puntuacion", "nota", "bewertung", "評価",
  ],
  progress: [
    "episodes seen", "episodes watched", "watched episodes", "eps watched", "current episode", "last episode", "progress",
    "episodi visti",
  ],
  episodes: ["total episodes", "episodes", "episodi"],
  year: ["debut year", "release year", "year", "anno"],
  format: ["format", "formato", "type", "tipo"],
  tags: ["tags", "tag"],
  comment: ["notes", "comments", "comment", "review", "thoughts", "commento"],
  anilistId: ["anilist id", "anilist"],
  malId: ["mal id", "myanimelist id"],
} as const;

/** A heading with one of these words belongs to a list of things to watch. */
export const ANIME_WORDS = ["anime", "romaji", "anilist", "episodes", "episodi", "studio", "studios", "watched"];
/** Bookmark managers and book lists have these, beside a title and often a status or a rating. */
export const FOREIGN_HEADINGS = ["url", "link", "href", "uri", "address", "isbn", "author", "folder"];
/** A heading with one of these words holds what others say of a title, not what the person does. */
export const PUBLIC_WORDS = [
  "mal",
  "myanimelist",
  "anilist",
  "imdb",
  "average",
  "avg",
  "mean",
  "airing",
  "age",
  "release",
];

/** The numbers are MyAnimeList's. */
// deno-fmt-ignore
export const STATUS_WORDS: Record<Status, string[]> = {
  watching: [
    "watching", "in progress", "currently watching", "current", "started", "ongoing", "doing", "rewatching", "re watching",
    "repeating", "caught up", "in corso", "in visione", "viendo", "en curso", "en cours", "視聴中", "進行中", "1",
  ],
  completed: [
    "completed", "complete", "done", "finished", "watched", "seen", "yes", "true", "completato", "completata", "finito",
    "visto", "fatto", "completado", "terminado", "listo", "termine", "fertig", "erledigt", "視聴済み", "完了", "2",
  ],
  plan_to_watch: [
    "plan to watch", "not started", "not yet started", "planning", "planned", "planning to watch", "to watch",
    "want to watch", "will watch", "watch later", "watchlist", "watch list", "wishlist", "to do", "todo", "backlog",
    "next up", "up next", "queued", "unwatched", "not watched", "ptw", "no", "false", "da vedere", "da guardare",
    "non iniziato", "da iniziare", "pendiente", "sin empezar", "a voir", "pas commence", "nicht begonnen", "未着手", "6",
  ],
  on_hold: ["on hold", "onhold", "hold", "paused", "pause", "stalled", "in pausa", "sospeso", "en pausa", "en pause", "3"],
  dropped: [
    "dropped", "abandoned", "stopped", "quit", "gave up", "dnf", "did not finish", "abbandonato", "droppato", "interrotto",
    "abandonado", "abandonne", "abgebrochen", "4",
  ],
};

/** AniList's word for each format. */
// deno-fmt-ignore
export const FORMAT_WORDS = new Map([
  ["tv", "TV"], ["tv series", "TV"], ["tv short", "TV_SHORT"], ["movie", "MOVIE"], ["film", "MOVIE"], ["ova", "OVA"],
  ["ona", "ONA"], ["special", "SPECIAL"], ["tv special", "SPECIAL"], ["music", "MUSIC"], ["manga", "MANGA"],
]);
