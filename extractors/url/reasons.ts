/** Why a link goes to review. */
export const LINK_REASONS = {
  cutOff: "This link looks cut off.",
  wrapped: "This link may run on to the next line.",
  spaced: "This link may have been read with a gap in it.",
  misread: "Some letters in this link may have been misread.",
  twoSpellings: "This link was read in two different ways.",
  maybeNotLink: "Not sure that this is a web address.",
  maybeNotRepository: "Not sure that this is a GitHub repository.",
  nameOnly: "Only the project's name is shown. Add its link.",
} as const;

export type Doubt = keyof typeof LINK_REASONS;
