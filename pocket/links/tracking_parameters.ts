/** Query parameters that say how a link was shared or clicked, on any site, and never what it points to. */
export const TRACKING_NAMES: ReadonlySet<string> = new Set(
  `fbclid gclid gclsrc gbraid wbraid dclid msclkid twclid ttclid yclid ysclid li_fat_id epik srsltid gad_source
  gad_campaignid igshid igsh mibextid mc_cid mc_eid mkt_tok _hsenc _hsmi __hssc __hstc __hsfp hsctatracking _ga _gl
  vero_id vero_conv oly_anon_id oly_enc_id ck_subscriber_id ml_subscriber ml_subscriber_hash _bhlid _kx s_cid sc_cid
  wt.mc_id wt_mc wt_zmc cmpid icid ncid ocid smid smtyp xtor ref_src ref_url guccounter guce_referrer
  guce_referrer_sig _openstat _branch_match_id _branch_referrer __twitter_impression at_medium at_campaign spm`
    .split(/\s+/),
);

export const TRACKING_PREFIXES: readonly string[] = ["utm_", "mtm_", "hsa_", "pk_campaign", "pk_kwd", "at_link_"];

/** Names that track on these sites, and may mean something on others. */
export const SITE_TRACKING_NAMES: Readonly<Record<string, readonly string[]>> = {
  "youtube.com": ["si", "feature", "pp"],
  "youtu.be": ["si", "feature"],
  "spotify.com": ["si", "nd", "dlsi"],
  "x.com": ["s", "t"],
  "twitter.com": ["s", "t"],
  "tiktok.com": ["_r", "_t", "is_from_webapp", "sender_device", "web_id"],
  "threads.com": ["xmt", "slof"],
  "threads.net": ["xmt", "slof"],
  "reddit.com": ["share_id", "rdt"],
  "linkedin.com": ["trk", "trackingid", "rcm", "lipi"],
  "medium.com": ["source"],
  "substack.com": ["r", "triedredirect", "showwelcomeonshare"],
  "amazon.com": ["ref", "ref_", "tag", "qid", "sr", "crid", "sprefix"],
  "imdb.com": ["ref_"],
};
