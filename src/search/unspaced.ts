/** A run of a script in which no space ends a word. Korean joins its particles to theirs. */
export const UNSPACED =
  /(?:(?=[\p{L}\p{M}])[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}ー])+/gu;

/** Whether a text has such a run. The first test is far cheaper, and settles most texts. */
export const isUnspaced = (text: string): boolean =>
  /[\u0e00-\u1fff\u2e80-\uffff]/.test(text) && text.search(UNSPACED) >= 0;
