/** Headers that only a challenge carries. Vendor cookies and `server` appear on good pages too. */
export const CHALLENGE_HEADERS = ["cf-mitigated", "x-vercel-mitigated", "x-amzn-waf-action", "x-dd-b"];

/** Found in the source of a challenge page. A CAPTCHA widget alone is not here, since forms have them. */
export const CHALLENGE_MARKERS = [
  "_cf_chl_opt",
  'id="anubis_challenge"',
  "/_fs-ch-",
  'name="js_challenge"',
  "Sucuri Website Firewall",
  "captcha-delivery.com",
  'id="px-captcha"',
  "Incapsula incident ID",
  "/errors/validateCaptcha",
  "/.well-known/sgcaptcha",
  "gokuProps",
];

export interface WallKind {
  /** Completes "The site answered with …". */
  reason: string;
  /** A whole title, or a whole part of one, such as "Login" in "Login • Instagram". */
  titles: RegExp;
  /** Counts only on a short page, since articles quote these. */
  phrases: RegExp;
  /** What the rest of such a wall talks about. */
  subject: RegExp;
  /** The host and path that a visitor is sent to. */
  addresses: RegExp;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "i");
const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})[.…!?]{0,3}$`, "i");

export const ABOUT_SIGNING_IN = anyOf(
  "(?:log|sign)(?:ged|ed)?[ -]?(?:in|up)|password|account|e-?mail|terms|privacy|member|regist|join|\\bapp\\b|©",
);

export const WALL_KINDS: WallKind[] = [
  {
    reason: "a bot check",
    titles: whole(
      "just a moment|one moment,? please|one more step|un momento|un instant|einen moment|please wait",
      "attention required|(?:verifying|checking) your (?:browser|connection).{0,40}|please wait for verification",
      "making sure you.re not a bot|are you (?:a )?(?:robot|human)|robot (?:check|or human)|human verification",
      "(?:bot|security) (?:check|verification)|verif(?:y|ying) (?:that )?you(?: are|.re) (?:a )?human|captcha",
      "access denied|access to this page has been denied|(?:request |you have been )?blocked|request rejected",
      "(?:403 )?forbidden|pardon our interruption|client challenge|ddos-guard|vercel security checkpoint",
      "(?:429 )?too many requests",
    ),
    phrases: anyOf(
      "(?:checking|verifying) your browser|checking if the site connection is secure|please wait for verification",
      "(?:verify|verifying|confirm|prove|make sure|making sure) (?:that )?you(?: are|.re) (?:a human|human|not a (?:ro)?bot)",
      "enable javascript and cookies to continue|please enable js and disable any ad ?blocker",
      "whoa there, pardner|blocked by network security|sorry, you have been blocked|your request has been blocked",
      "unusual (?:traffic|activity) from your|press (?:&|and) hold to confirm|complete the security check",
      "you don.t have permission to access|the requested url was rejected|made us think you were a bot",
      "uses a security service to protect|access to this page has been denied",
    ),
    subject: anyOf(
      "browser|verif|human|\\b(?:ro)?bots?\\b|secur|block|automat|request|access|javascript|cookie|network|traffic",
      "\\b(?:id|ip)\\b|reference|captcha|challenge|redirect|support|owner|seconds|try again|log in|permission",
    ),
    addresses: anyOf("^[^/]+/(?:sorry/index|cdn-cgi/challenge-platform|checkpoint/challenge|showcaptcha)"),
  },
  {
    reason: "a cookie notice",
    titles: whole(
      "before you continue(?: to .{1,30})?|prima di continuare.{0,30}|bevor sie zu .{1,30} weitergehen",
      "avant d.accéder à .{1,30}|antes de ir a .{1,30}|cookie (?:consent|notice|settings|wall)",
      "we value your privacy|your privacy choices|privacy gate",
    ),
    phrases: anyOf(
      "(?:we|our partners|this (?:web)?site) uses? cookies|accept (?:all )?cookies|we value your privacy",
      "we and our (?:\\d+ )?(?:\\w+ )?partners.{0,60}(?:store|cookies|process)",
      "store and/or access information on a device|(?:utilizziamo|usiamo|utilizza) (?:i )?cookie",
      "wir (?:verwenden|nutzen) cookies|nous utilisons des cookies|(?:utilizamos|usamos) cookies",
    ),
    subject: anyOf(
      "cookie|consent|consenso|privac|partner|personali[sz]|advertis|\\bads\\b|\\bdata\\b|accept|accett|reject|prefer",
      "device|track|measur|settings|experience|services|choices|daten|données|datos|\\bdati\\b",
    ),
    addresses: anyOf("^(?:consent|guce|myprivacy)\\.[^/.]+\\.[^/]+/", "^[^/]+/(?:cookie-?wall|collectConsent)/?$"),
  },
  {
    reason: "a sign-in page",
    titles: whole(
      "(?:log|sign)[ -]?(?:in|up)(?: or (?:log|sign) ?(?:in|up))?(?: to [^ ]{1,30}(?: account)?)?|log into [^ ]{1,30}",
      "(?:login|sign-in|authentication) required|accedi|anmelden|se connecter|connexion|iniciar sesión",
      "ログイン|登录|登入|로그인",
    ),
    phrases: anyOf(
      "(?:log|sign) ?in (?:or [a-z ]{1,20} )?to (?:continue|view|see|read|access)",
      "you (?:must|need to) (?:be (?:logged|signed) in|(?:log|sign) ?in) to (?:view|see|read|access|continue)",
      "watch this story by .{1,80} before it disappears",
    ),
    subject: ABOUT_SIGNING_IN,
    addresses: anyOf(
      "^[^/]+(?:/(?:accounts?|users?|auth|uas|m|i/flow|v\\d))?/(?:log-?in|sign[-_]?in|authwall)(?:\\.php|/identifier)?/?$",
    ),
  },
  {
    reason: "an age check",
    titles: whole("age (?:verification|gate|check)|verify your age"),
    phrases: anyOf("are you (?:over|at least) (?:18|21)|(?:confirm|verify) your age|enter your date of birth to"),
    subject: anyOf("\\b(?:age|18|21)\\b|adult|birth|legal|terms|drink"),
    addresses: anyOf("^[^/]+(?:/ask)?/(?:over18|age-?(?:gate|check|verification))/?$"),
  },
];

/** What a page says when it has nothing to show until its scripts run. */
export const NEEDS_SCRIPTS = anyOf(
  "(?:enable|turn on|activate) javascript|requires javascript|without javascript enabled",
  "javascript (?:is|must be|needs to be) (?:required|disabled|enabled|not available|turned off)",
  "^(?:loading|please wait|redirecting)[^.…]{0,20}[.…]{0,3}$",
);

export const ABOUT_SCRIPTS = /javascript|browser/i;

/** What a page says when it answers 200 for something that is gone. */
export const GONE = {
  titles: whole("(?:error )?404(?: error)?|(?:404:? )?(?:page |file )?not found|pagina non trovata"),
  phrases: anyOf(
    "link (?:you followed|to this [a-z ]{1,20}) may be broken|this (?:page|content) isn.t available",
    "the page you (?:are|were|.re) looking for (?:does ?n.t|can ?n.t|could ?n.t|can.t)",
  ),
};

/** What stands in for the rest of an article that is for subscribers. */
export const PAYWALL = anyOf(
  "(?:subscribe|sign in|log in|register|upgrade)(?: now| today)? to (?:continue|keep) reading",
  "subscribe(?: now| today)? to (?:read|unlock) (?:the|this)|to (?:continue|keep) reading,? (?:please )?(?:subscribe|sign|log)",
  "this (?:post|article|story|content) is (?:only |exclusively )?(?:for|available to) (?:paid |paying )?(?:subscribers|members)",
  "riservato agli abbonati|réservée? aux abonnés|exclusivo para suscriptores",
);
