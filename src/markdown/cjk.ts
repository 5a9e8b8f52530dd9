const LETTER = String.raw`[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\uff01-\uff60]`;
const SIGN = String.raw`(?!\*)[\p{P}\p{S}]`;
const WIDE_SIGN = String.raw`(?=${SIGN})${LETTER}`;
const STUCK_EMPHASIS = new RegExp(
  String.raw`${SIGN}\*+${LETTER}|${LETTER}\*+${SIGN}|${WIDE_SIGN}\*+\w|\w\*+${WIDE_SIGN}`,
  "u",
);

/** A cheap test, which spares most pages the others. */
export const mayHaveCjk = (text: string): boolean => /[\u2e80-\udfff\uf900-\uffef]/.test(text);

/** Whether an asterisk stands between punctuation and a letter, where CommonMark would want a space. */
export const hasStuckEmphasis = (source: string): boolean =>
  mayHaveCjk(source) && STUCK_EMPHASIS.test(source);

/** Not Korean, which has spaces between its words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\u3001-\u303f・ー\uff01-\uff60]`;

/** A line break that browsers would show as a space in the middle of Chinese or Japanese text. */
export const NEEDLESS_BREAK = new RegExp(
  String.raw`(?<=${UNSPACED})[ \t]*\n[ \t]*(?=${UNSPACED})`,
  "gu",
);
