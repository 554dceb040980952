import { wordSet } from "../../word_set.ts";

/** How list apps name a format, and AniList's word for it. */
export const FORMATS: Readonly<Record<string, string>> = {
  tv: "TV",
  movie: "MOVIE",
  film: "MOVIE",
  ova: "OVA",
  oav: "OVA",
  ona: "ONA",
  special: "SPECIAL",
  manga: "MANGA",
  manhwa: "MANGA",
  manhua: "MANGA",
  novel: "NOVEL",
};

/** The words of the facts under a title: "TV · Releasing · Fall 2023 · Ep 9 in 2d". */
export const FACT_WORDS: ReadonlySet<string> = wordSet(`
  tv movie film ova oav ona special short manga manhwa manhua light novel anime series serie
  ep eps episode episodes episodio episodi puntate ch chapter chapters cap capitolo capitoli vol vols volume volumes volumi
  season seasons stagione stagioni cour winter spring summer fall autumn inverno primavera estate autunno
  releasing airing aired finished publishing ongoing upcoming hiatus cancelled currently current not yet released
  watching reading completed planning plan paused dropped rewatching hold behind progress score members users
  corso concluso finito completato voto sub dub subtitled dubbed ita eng hd
  d h m s min mins hr hrs day days st nd rd th k x am pm in on of to at di su e
  mon tue wed thu fri sat sun jan feb mar apr may jun jul aug sep oct nov dec
  january february march april june july august september october november december
  gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
`);

export const GENRES: ReadonlySet<string> = wordSet(`
  action adventure comedy drama ecchi fantasy horror mahou shoujo shojo mecha music mystery psychological romance
  sci fi scifi slice life sports sport supernatural thriller suspense shounen shonen seinen josei isekai school
  historical military gore harem romcom dark award winning
  azione avventura commedia drammatico fantascienza mistero psicologico romantico sentimentale soprannaturale
`);

export const STUDIOS: ReadonlySet<string> = wordSet(`
  studio mappa madhouse ufotable ghibli cloverworks kyoani toei pierrot sunrise shaft gainax wit bones trigger
  animation pictures production crunchyroll netflix hidive funimation prime disney anilist myanimelist mal kitsu
`);

/** Labels of a field on a title's own page. What stands under one is its value, not a title. */
export const FIELD_LABELS: ReadonlySet<string> = wordSet(`
  studio studios producer producers licensors source author authors artist serialization location birthday genre genres
  theme themes demographic rating duration status broadcast autore genere generi fonte stato durata
`);

/** Buttons, tabs and headings. A line of nothing but these, facts and genres is not a title. */
export const INTERFACE_WORDS: ReadonlySet<string> = wordSet(`
  home feed social profile search discover explore browse library settings more info overview related relations media
  character characters staff stats statistics review reviews recommendation recommendations recommended suggested
  synopsis summary description details information about news forum activity notifications calendar schedule history
  updates downloads favourite favourites favorite favorites list lists my your all top best new next last now this week
  year today tomorrow yesterday popular popularity trending seasonal latest recent recently added add edit remove save
  share filter sort view see show less categories category tags tag rank ranked ranking mean average start end date
  entries total distribution watch read continue resume play trailer adaptation adaptations sequel prequel side story
  main supporting helpful preliminary mixed feelings romaji english native japanese synonyms title titles format type
  ptw cmpl so far and the for you by from with a coming soon out streaming release premiere announced official
  swipe follow link bio part original soundtrack opening ending ost scene pick picks must need should rated
  monday tuesday wednesday thursday friday saturday sunday
  cerca profilo impostazioni lista liste mia miei la il i le da per tutti tutto altro trama personaggi recensioni
  consigliati consigli preferiti popolari novita nuovo nuova nuovi prossimamente uscita arrivo guarda vedere visti
  aggiungi alla continua guardare oggi domani settimana migliori titolo scorri libreria pausa abbandonati completati
  lunedi martedi mercoledi giovedi venerdi sabato domenica dal
`);
