import { wordSet } from "../../../extractors/word_set.ts";

// Words that turn up in texts on any subject, and so are never one. They are folded, and nouns are in the singular.

export const PLAIN_ENGLISH = wordSet(`
able according account across actually add added adding ago ahead almost along already always amazing among amount
another answer anyway app area around article ask asked available away awesome back bad based basic beautiful became
become begin beginner behind believe benefit best better beyond big biggest bit blog bring build building built buy call
came cannot case cause change chapter check choose choice click close com come coming comment common company complete
content continue cookie cool copy cost create creating current daily data date day detail didn different doesn don down
download due early easy edit eight email end enough even event every everyone everything example experience explained
fact far fast favorite favourite feature feel few file final find first five follow following form found four free full
fun future gave general get getting give given go goes going gone good got great group guide guy half hand happen hard
help high home hour however http https idea image important inbox include including info information inside instead
introduction isn issue item keep key kind knew know known large last late later latest lead learn learning least leave
left less let level life like likely line link list little live ll long look looking lot love low made main make making
man many matter maybe mean men method million billion minute misc model moment month move mr mrs ms much name near need
never new news next nice night nine note nothing now number off offer official often ok okay old one online open option
order out overview own page part past people per percent perfect person photo pick picture place plan please plus point
possible post pretty price problem process product project provide put question quick quite rather re read reading ready
real really reason recent release reply report rest result review right run running said save saw say second section see
seem seen service set seven several share short show side sign simple since site six small someone soon source special
start state step still stop story stuff support sure system take taking talk team tell ten term test text thank thing
think third thought three time tip title today todo together told tomorrow took tool top topic total try trying turn
tutorial two type ultimate understand understanding untitled up update us use used useful user using value ve version
very via video view vs want wasn watch way web website week welcome well went whole woman women won word work working
world write wrote www year yes yesterday
black white red green blue yellow north south east west self standard professional essential regular default
sale selling win solution opinion recommendation friend gift guest studies study gmt utc est apr jun jul sep
monday tuesday wednesday thursday friday saturday sunday january february march april june july august september october
november december jan feb aug sept oct nov dec am pm
`);

export const PLAIN_ITALIAN = wordSet(`
abbiamo adesso agli all allo allora altra altre altri altro ancora anni anno appena articolo attraverso aveva avere avuto
bella bello bene buon buona buono casa caso certo chi cio cioe circa coi col commenti commento comunque contro cose cosi
cui dagli dai dall dalla dalle dello dentro detto deve devi devo dice dire dopo dove due durante ecco ed era erano esempio
fa facile fai fanno far fare fatta fatto fine fino forse foto fra fuori gia giorni giorno grande grandi grazie guida hai
hanno ieri infatti inoltre insieme invece io lei li loro lui mai me meglio meno mentre mese mesi mia miei migliore migliori
minuti mio modo molta molte molti momento mondo ne negli nei nell nelle nello niente noi nome nostra nostri nostro nuova
nuove nuovi nuovo oggi ogni oltre ora ore parte pero persona persone po poco poi possono potrebbe prima primi primo proprio
punto puo puoi qua qualche qualcosa quale quali quanto quasi quel quella quelle quelli quello queste questi qui quindi sara
sarebbe secondo sei sempre senza serve settimana sia siamo solo sopra sotto spesso sta stata stati stessa stesso su sua
subito sue sugli sui sull sulla sulle suo suoi tanto te tempo ti tipo tre troppo tu tua tuo tuoi tutta tutte tutti tutto
ultima ultimo usare va vedere veloce verso vi via viene vita voi volta volte vostro vuoi vuole
lunedi martedi mercoledi giovedi venerdi sabato domenica gennaio febbraio marzo aprile maggio giugno luglio agosto
settembre ottobre novembre dicembre
`);

/** What apps write around a post, and the hashtags that only ask to be seen. */
export const APP_WORDS = wordSet(`
ad ads advertisement all awesomelist bio comment condividi daily dm explore explorepage feed follow follower followforfollow
following followme foryou foryoupage fy fyp hacktoberfest happy instagood instagram instalike like likeforlike linkinbio login
message neiperte newsletter perte photooftheday picoftheday reel reply repost retweet rispondi screenshot segui seguimi
shorts sponsored sponsorizzato subscribe tbt tiktok translation traduzione trend trending trendingnow tweet upvote viral
virale xyzbca youtube
`);
