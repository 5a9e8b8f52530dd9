/** Reported by `build`, `check` and the preview. */
const BUILD_RULES = [
  "attachment",
  "compat-key",
  "empty-sample",
  "foreign-journal",
  "front-matter",
  "limit",
  "macro-arguments",
  "macro-failed",
  "malformed-macro",
  "missing-fragment",
  "missing-image",
  "missing-link",
  "missing-record",
  "output-clash",
  "outside-folder",
  "record-file",
  "redirect",
  "token-alias",
  "token-value",
  "unknown-macro",
  "unknown-spec",
  "unsafe-html",
] as const;

/** Reported by `check` and the preview: the built page is as good with these as without. */
export const CHECK_RULES = [
  "css-value",
  "global-keywords",
  "ill-cased-link",
  "initial-value",
  "missing-alt",
  "page-structure",
  "record-demo",
  "record-example",
  "record-values",
  "redirected-link",
  "sidebar",
  "summary",
  "todo",
  "token-deprecated",
  "unknown-type",
  "unused-fence",
  "values-list",
] as const;

export const RULES = [...BUILD_RULES, ...CHECK_RULES] as const;
