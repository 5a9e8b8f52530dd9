const CODE_SPAN = /(`[^`]+`)/;
const LINK = /!?\[([^\]]*)\]\(([^)\s]*)[^)]*\)/g;

function outsideCode(text: string, change: (piece: string) => string): string {
  const pieces = text.replace(/\s+/g, " ").trim().split(CODE_SPAN);
  // A macro call is found in code too.
  return pieces
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join("")
    .replaceAll("{{", "\\{{");
}

/** Markdown from a stranger, without macros, images, or links that only its own site could follow. */
export const fromMarkdown = (markdown: string): string =>
  outsideCode(
    markdown.replace(LINK, (_, label: string, url: string) =>
      /^https?:\/\//.test(url) ? `[${label}](${url})` : label,
    ),
    (piece) => piece.replaceAll("![", "!\\["),
  );

/** Plain text as Markdown that reads the same. Backticks are taken to mean code. */
export const fromPlainText = (text: string): string =>
  outsideCode(text, (piece) => piece.replace(/[\\*~[]|\b_|_\b|&(?=#?\w+;)/g, "\\$&"));
