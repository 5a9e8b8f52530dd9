/** Each limit is far above anything in MDN's CSS pages. docs/writing-pages.md lists them. */
export const LIMITS = {
  textFileBytes: 4 * 1024 * 1024,
  attachmentBytes: 64 * 1024 * 1024,
  markupDepth: 100,
  tableColumns: 100,
  macroCallLength: 4000,
  yamlDepth: 40,
  yamlAliases: 100,
  yamlNodes: 500_000,
  grammarLength: 20_000,
  grammarDepth: 50,
  grammarRules: 500,
} as const;
