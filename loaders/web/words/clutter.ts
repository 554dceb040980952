const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Elements that never hold content. */
export const NEVER_CONTENT = words(`
  script style template svg title meta link select textarea canvas object embed dialog input datalist map
`);

export const FURNITURE_TAGS = words("nav aside menu");

export const FURNITURE_ROLES = words(`
  navigation banner contentinfo complementary search dialog alertdialog menu menubar toolbar tooltip alert
`);

/** Class names that take an element off the screen. */
export const OFF_SCREEN_CLASS = new RegExp(
  "(?<!not-)\\bsr-?only|visually-?hidden|screen-?reader|show-for-sr|element-invisible|assistive-text|a11y-hidden|" +
    "(?:^| )(?:clipped|katex-html|headerlink|mw-editsection)(?: |$)",
  "i",
);

/** Words in a class or id that mark a site's furniture, on any kind of page. */
export const FURNITURE_NAMES = words(`
  nav navbar navigation navi subnav menu megamenu submenu breadcrumb breadcrumbs crumbs footer sidebar masthead topbar
  toolbar pagination pager paging skip toc
  share shares sharing sharedaddy sharebar social socials addthis follow
  related relatedposts recommended recommendations recommendation recirc recirculation popular trending upsell
  outbrain taboola yarpp
  ad ads advert adverts advertisement advertising adsense adslot dfp sponsor sponsored promo
  newsletter subscribe subscription signup optin mailchimp login signin
  cookie cookies modal popup popover drawer tooltip dropdown flyout offcanvas
  minicart filter filters facet facets refinement refinements sort sorting
  copyright feedback nocontent noprint
`);

/** Those of them that sites also use for sections of writing, such as `social-proof` and `faq-drawer`. */
export const DOUBTFUL_NAMES = words(`
  social follow popular trending promo subscription drawer dropdown filter filters sort feedback sponsored
`);

/** Words that mark a consent dialog, which can hold more prose than the page under it. */
export const CONSENT_NAMES = words("consent gdpr onetrust cookiebot cybot didomi iubenda cky cmplz usercentrics");

/** Words that mark content which is hidden only until a reader unfolds it. */
export const FOLDED_NAMES = words("accordion faq faqs answer collapse collapsible tab tabs panel spoiler description");

/** Words that mark an `aside` as a part of the text. */
export const NOTE_NAMES = words("note notes footnote footnotes admonition callout tip warning caution");

/** Words that mark what readers added under a page. In a thread, those are the content. */
export const COMMENT_NAMES = words("comment comments commentlist disqus respond reviews yotpo okendo jdgm bazaarvoice");

/** Words that mark what surrounds an article's body. */
export const ARTICLE_TRIMMINGS = words(`
  byline author authors bio dateline date timestamp time published meta metadata postmeta tags tag topics categories
  credit credits cta disclaimer disclosure widget teaser more readmore prev previous next rating
  print comment likes vote gallery slideshow carousel banner
`);

export const CAPTION_NAMES = words("caption");

/** Words that mark who wrote a post, and when. */
export const AUTHOR_NAMES = words("author username creator poster byline nickname");
export const DATE_NAMES = words("date time timestamp relativetime");

/** Words that mark what surrounds the words of a post in a thread. */
export const POST_TRIMMINGS = words(`
  signature sig reactions reaction likes actions action controls buttons stats extras badge badges avatar rank
  vote votes voting reply-box editor similar suggested tags report userinfo profile postprofile
`);

/** A whole line that is a control or a label, and says nothing. */
export const CONTROL_LINE = new RegExp(
  `^(?:${
    [
      "advertisements?|advert|ad|sponsored(?: content)?|pubblicità|anzeige|publicidad|publicité",
      "(?:story|article) continues (?:below|after).{0,20}|continue reading(?: below| the main story)?",
      "condividi|share(?: this| on| via)?(?: \\w+)?|tweet|pin(?: it)?|print|e-?mail|save|copy(?: link| code)?|copied|like(?: this)?",
      "(?:read|learn|see|show|view|load) (?:more|less|all)|click to (?:expand|enlarge)|back to top|skip to .{1,30}",
      "add to (?:cart|bag|basket|wish ?list|compare|favou?rites)|quick (?:view|shop|add|buy)|(?:shop|buy) now|compare|buy",
      "(?:regular|sale|unit) price|choose options|view (?:details|product)|sort by|filters?",
      "reply|quote|report|follow|upvote|downvote|permalink|loading|close|previous|next|\\d+ (?:likes?|comments?)",
      "was this (?:page|article) helpful|edit this page|\\d+ min(?:ute)?s? read",
    ].join("|")
  })[\\s:.…!?›»→>]{0,4}$`,
  "i",
);

/** A heading over other pages' teasers, or over a form. */
export const ASIDE_HEADING = new RegExp(
  `^(?:${
    [
      "related(?: (?:content|links|news|reading|videos?|coverage|resources|questions|recipes|searches|categories))?",
      "(?:related|similar|recommended|popular|trending|recent|latest|more) (?:blog )?(?:posts?|articles?|stories|products|items|threads|topics)",
      "you (?:may|might)(?: also)? (?:like|enjoy|be interested).{0,20}|recommended(?: for you)?|recently viewed.{0,12}",
      "(?:customers|people|shoppers) (?:also|who) .{1,40}|frequently bought together|more from .{1,40}|most (?:read|popular)",
      "more|read (?:next|more|also)|up next|about the authors?|leave a (?:reply|comment)|(?:\\d+ )?comments|customer reviews",
      "(?:subscribe|sign up) (?:to|for) .{0,30}newsletters?|table of contents|on this page|in this article|share this.{0,12}",
      "articoli correlati|leggi anche|potrebbe interessarti.{0,12}|lire aussi|mehr zum thema|関連記事",
    ].join("|")
  })[\\s:.…!?]{0,3}$`,
  "i",
);

/** How a line in an article starts when it advertises something else. */
export const PLUG = new RegExp(
  `^[\\[(]?(?:${
    [
      "(?:read (?:more|also|next)|related(?: \\w+)?|see (?:also|more)|also (?:read|see)|more|watch|read|don.t miss|leggi anche) ?[:|»]",
      "(?:follow|like) (?:us|me|@?\\w+(?: \\w+)?) on (?:twitter|facebook|instagram)|(?:sign up|subscribe) (?:for|to|here|now)",
      "click here (?:to|for)|(?:copyright )?©|copyright \\d{4}|(?:photo|image)(?: credit| source)?:|(?:tags|filed under):",
    ].join("|")
  })`,
  "i",
);

export const PHOTO_CREDIT =
  /©|\b(?:photo(?:graph)?|foto|image|credit|source)s?(?::| by\b)|\b(?:getty|reuters|afp|ap|courtesy)\b/i;
