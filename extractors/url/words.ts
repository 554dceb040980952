import { wordSet } from "../word_set.ts";

/** Endings that make a name a web address wherever it stands. */
export const PLAIN_ENDINGS = wordSet("com org net edu gov");

/** Endings that products favour. */
export const PRODUCT_ENDINGS = wordSet("io dev app ai");

/** Other endings that are common in addresses, but in handles too. */
export const USUAL_ENDINGS = wordSet(`
  co xyz info tv fm gg ly eu it de fr uk es nl ch jp ca au nz br ru cn kr tw fi dk cz pt ie moe tech
`);

/** Endings of addresses that are far more often those of files. */
export const FILE_ENDINGS = wordSet(`
  md py sh rs zip mov pl pm ps so cc java ml mk tf am ac pub properties map run build cab sc mm gradle target
`);

/** How the reversed names of Java, Android and Apple packages begin. */
export const PACKAGE_ROOTS = wordSet("com org net io java javax android androidx kotlin kotlinx");

/** Names with a dot, and objects in code, that only look like addresses. */
export const NOT_SITES = wordSet(`
  asp.net vb.net ado.net ml.net system.io system.net console.info logger.info log.info logging.info
  this.app self.app process.env.dev
`);

/** Sites that posts often point to. They count whatever their ending, and misread copies of them can be told. */
export const KNOWN_SITES = wordSet(`
  github.com github.io gitlab.com codeberg.org bitbucket.org huggingface.co arxiv.org stackoverflow.com npmjs.com
  pypi.org crates.io docs.rs bun.sh brew.sh astral.sh roadmap.sh lobste.rs dev.to deno.land medium.com substack.com
  wikipedia.org google.com youtube.com youtu.be reddit.com twitter.com instagram.com tiktok.com facebook.com
  linkedin.com amazon.com amzn.to apple.com microsoft.com mozilla.org ycombinator.com notion.so notion.site figma.com
  openai.com claude.ai obsidian.md t.me wa.me bit.ly tinyurl.com goo.gl linktr.ee discord.gg bsky.app vercel.app
  netlify.app f-droid.org anilist.co myanimelist.net crunchyroll.com giallozafferano.it
`);

/** Their own apps and link cards show these all the time. Without a path there is nothing to save. */
export const PLATFORM_SITES = wordSet(`
  instagram.com tiktok.com threads.net threads.com x.com twitter.com t.co reddit.com redd.it facebook.com github.com
  youtube.com youtu.be
`);

/** Words that announce an address. */
export const LINK_CUES = wordSet(`
  visit try link links url site website web source docs demo at on to from via
  visita prova sito fonte su sul da 👉 🔗 → ➡️ ->
`);

/** Words that announce an account. */
export const HANDLE_CUES = wordSet(
  "by follow cc credit credits ph ig insta tiktok segui seguite seguimi crediti 📷 📸",
);

/** Words that carry a sentence on, and so are no part of the link before them. */
export const PROSE_WORDS = wordSet(`
  a about all also an and are as at be because before but by can check do enjoy enter first follow for free from get
  has have here how i if in instead is it its just later let like link more my new no not now of on or our out please
  save see so soon thank thanks that the then there they this to today tomorrow tonight too try until up use via was
  we what when where which while who will with works yes yet you your
  adesso al alla anche che ci come con da dal del della di dove e ed era gli grazie gratis ha ho il la le lo ma mi nel
  nella non o oggi oppure ora per piu poi qui quindi se si sono su subito sul ti tra un una uno
`);

/** Folders, branches and labels: what stands before a slash on a code host without being an account. */
export const NOT_OWNERS = wordSet(`
  api app apps area assets bin bug bugfix build chore ci cmd components config dependabot dev dist doc docs etc
  examples fastlane feat feature fix gradle home hotfix include internal kind lib main master origin packages pkg
  priority public refactor release renovate res resources scripts src static status test tests tools type usr var
`);

/** Words that people set side by side with a slash. */
export const PAIRED_WORDS = wordSet(`
  and or either yes no on off he him his she her they them it its true false in out input output read write sub dub
  anime manga tv ui ux ci cd tcp ip html css js ios android mac macos windows linux light dark before after day week
  month year min max pros cons km mph kg ml tsp tbsp cup cups login signup import export frontend backend
  client server request response free paid
  si lui lei prima dopo giorno mese anno
`);

/** Labels on a repository's page, which are neither its owner nor its name. */
export const PAGE_LABELS = wordSet(`
  about actions activity branches code commits contributors explore files follow fork forks github info insights issues
  license overview popular private projects public readme releases repositories repository security settings sponsor
  star starred stargazers stars tags today trending watch watchers wiki
`);
