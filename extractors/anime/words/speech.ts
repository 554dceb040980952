import { wordSet } from "../../word_set.ts";

/** Particles that only romanised Japanese has. */
export const PARTICLES: ReadonlySet<string> = wordSet("no wa ga ni wo mo kara dake datta");

/** Words that stay in lower case inside a title. */
export const CONNECTORS: ReadonlySet<string> = new Set([
  ...PARTICLES,
  ...wordSet("of the a an in on to at as is for from with and or x vs de na o e di del della dei degli"),
]);

/** Where a title typed in lower case ends, and talk resumes. */
export const CHATTER: ReadonlySet<string> = wordSet(`
  btw bro guys lol lmao fr tbh imo ngl please pls trust its it's i i'm im you're yw but because if so last tonight
  today yesterday again rn finally thanks follow
  ma perché perche ed fidati raga ragazzi ieri oggi stasera comunque grazie prego segui seguimi che
`);

/** After a capitalised title, these too start the rest of the sentence. */
export const AFTER_TITLE: ReadonlySet<string> = new Set([
  ...CHATTER,
  ...wordSet("and is was has had on by it this right now for with when which that e è era ha su con per sto mi"),
]);

/** Everyday words. Alone or together they are talk, even where an anime happens to bear them as its name. */
export const EVERYDAY_WORDS: ReadonlySet<string> = new Set([
  ...CONNECTORS,
  ...AFTER_TITLE,
  ...wordSet(`
    he she they we me him her them us our his their what who why how where there here these those are were be been am
    do does did don't dont not yes ok okay yeah wow omg same true real just very really too also only even still ever
    never always one two three some any every another other each most much many good great nice bad amazing awesome
    beautiful cute sad happy love like want know think got get go going went can will would could have thank name sauce
    free given working wait stop look listen pov peak goat masterpiece underrated comment comments reply japan tokyo
    anyone someone everyone nobody something nothing thing things time first friends people hello hi hey well then
    io tu lui lei noi voi loro lo gli un una uno questo questa quello quale quali come cosa chi dove quando non si sì
    ho hai sono sei molto troppo proprio anche ancora sempre mai bello bella bellissimo capolavoro nome ciao ecco qual
    giappone italia tuo tua mio
  `),
]);

/** Parts of hashtags that name no title. A tag made of nothing but these and everyday words is passed over. */
export const TAG_WORDS: ReadonlySet<string> = wordSet(`
  otaku weeb weebs waifu kawaii amv edits fyp fy foryoupage page viral reel reels insta instagram gram tiktok trend
  meme memes art fanart fan fans cosplay girl girls boy boys lover lovers world community quotes moments clips clip
  aesthetic wallpaper recs rec tok daily funny fight music song perte neiperte italiano italiani ita
`);
