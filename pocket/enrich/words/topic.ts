/**
 * A subject that Tasca knows without a model. `names` are its English name, then other ways that people spell the
 * tag. `signs` alone nearly settle it. `cues` count only together. Both mix English and Italian, in the singular, with
 * hyphens inside a phrase.
 */
export type TopicWords = [names: string, italianNames: string, signs: string, cues: string];
