import common from "highlight.js/lib/common";
import dockerfile from "highlight.js/lib/languages/dockerfile";

// Tasca detects Dockerfiles, which the common set of languages lacks.
common.registerLanguage("dockerfile", dockerfile);

export const syntax = common;
