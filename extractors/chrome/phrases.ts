// deno-fmt-ignore-file
// What apps write around a post, in English and Italian. Phrases are in lower case and without accents.
// N stands for a count, AGE for an age such as "3 days ago", DATE for a date, HANDLE for an account, … for any text.

/** Phrases that no author would write as a line of their own. */
export const CHROME_PHRASES = [
  "liked by HANDLE", "liked by HANDLE and …", "liked by HANDLE, …", "piace a HANDLE e (?:ad )?altr[ei] …",
  "piace a HANDLE e (?:ad )?altri", "piace a N persone", "mi piace: N", "N mi piace", "N likes?", "N views?",
  "N comments?", "N repl(?:y|ies)", "N reposts?", "N retweets?", "N quotes?", "N shares?", "N bookmarks?",
  "N upvotes?", "N followers?", "N following", "N members", "N online", "N visualizzazion[ei]", "N comment[oi]",
  "N rispost[ae]", "N condivision[ei]", "N citazion[ei]", "N segnalibri", "N membri", "comments N", "commenti N",
  "view (?:all |more |previous )?(?:N )?(?:more )?(?:comments?|repl(?:y|ies))", "(?:hide|show) (?:more )?replies",
  "(?:visualizza|mostra|vedi) (?:tutti (?:e|i|gli) |altr[aei] )?(?:N )?(?:comment[oi]|rispost[ae])",
  "nascondi (?:le )?risposte", "add (?:a )?comment", "add a comment for …", "aggiungi (?:un )?commento",
  "aggiungi un commento per …", "join the conversation", "partecipa alla conversazione", "post your reply",
  "posta la tua risposta", "send (?:a )?message", "invia (?:un )?messaggio", "reply to HANDLE",
  "reply to HANDLE's comment", "replying to", "replying to HANDLE", "rispondi a HANDLE", "in risposta a HANDLE",
  "rispondi al commento di HANDLE", "see translation", "translate (?:post|tweet)", "(?:vedi|visualizza) traduzione",
  "traduci (?:il )?post", "(?:see|show) (?:more|less)", "(?:mostra|vedi) (?:altro|meno|di piu)",
  "original (?:audio|sound)", "original sound - …", "audio originale", "suono originale", "suono originale - …",
  "add song …", "aggiungi brano …", "suggested (?:for you|posts?)", "(?:suggeriti|consigliat[oi]) per te",
  "paid partnership", "sponsored", "promoted", "sponsorizzato", "liked by (?:creator|author)",
  "view (?:post )?activity", "visualizza attivita",
  "search or (?:type|enter) (?:url|web address|website name|address)", "cerca o (?:digita|inserisci) …",
  "add to reading list", "add bookmark", "aggiungi a elenco lettura", "aggiungi segnalibro",
  "(?:open|use|get) (?:in |the )?app", "apri (?:l'|nell')app",
];

/** Buttons, tabs and dates. In typed text these may be the author's own words, so they go only from screenshots. */
export const CONTROL_PHRASES = [
  "AGE", "DATE (?:reply|rispondi)", "N[smhdw] reply", "edited", "modificato", "pinned", "author", "autore", "creator",
  "follow", "following", "follow back", "segui", "segui gia", "seguiti", "join", "joined", "unisciti", "subscribe",
  "iscriviti", "sign in", "log in", "sign up", "accedi", "registrati", "like", "mi piace", "reply", "rispondi",
  "share", "condividi", "repost", "save", "salva", "send", "invia", "vote", "award", "translate", "traduci", "more",
  "altro", "comments", "commenti", "reels", "posts?", "threads?", "for you", "per te", "explore", "esplora", "shop",
  "live", "home", "friends", "amici", "inbox", "in arrivo", "profile", "profilo", "search", "cerca", "notifications",
  "notifiche", "communities", "create", "crea", "chat", "top comments", "best comments", "most relevant replies",
  "feed", "discover", "scopri", "social", "forums?", "overview", "panoramica", "more info", "characters",
  "personaggi", "staff", "stats", "add to list", "aggiungi alla lista",
];

/** What each app's own wording gives away. The app with the most phrases on the screen is the one shown. */
export const PLATFORM_SIGNS: Record<string, string[]> = {
  instagram: [
    "liked by HANDLE …", "piace a HANDLE e (?:ad )?altr[ei] …", "piace a N persone", "original audio",
    "audio originale", "reels", "view all N comments", "visualizza tutti (?:e|i|gli) N commenti",
    "add a comment for …", "aggiungi un commento per …", "send message", "invia (?:un )?messaggio", "see translation",
    "(?:vedi|visualizza) traduzione",
  ],
  tiktok: [
    "(?:following|seguiti|shop)?(?:for you|per te)", "original sound …", "suono originale …", "add comment",
    "aggiungi commento", "add song …", "reply to HANDLE's comment",
  ],
  threads: ["view activity", "visualizza attivita", "reply to HANDLE"],
  x: [
    "post your reply", "posta la tua risposta", "N reposts? …", "N retweets? …", "translate (?:post|tweet)",
    "traduci (?:il )?post", "most relevant replies",
  ],
  reddit: [
    "r/HANDLE", "r/HANDLE AGE", "u/HANDLE", "u/HANDLE AGE", "join the conversation", "partecipa alla conversazione",
  ],
  browser: ["search or (?:type|enter) …", "cerca o (?:digita|inserisci) …", "add to reading list"],
};
