// No byte says that a file is Windows-1252, so it is told by what Western text never has.

const LOWER = "a-zß-öø-ÿšœž";
const ACCENTED = "À-ÖØ-öø-ÿŠŒŽšœžŸ";

const UNLIKELY = new RegExp(
  [
    // Long runs of accents, or pairs of signs.
    "[\\xa1-\\xff]{4}|(?!§§|¶¶)[\\xa2-\\xaa\\xac-\\xba][\\xa1-\\xaa\\xac-\\xba]",
    // A word of several letters, all with accents, but for the few that there are.
    `(?<![A-Za-z${ACCENTED}])(?![çÇ]à|[þÞ][áóúæ]|[öÖ]ö|ää|[äÄ][öÖ][üÜ]|[æÆ][øØ][åÅ]|[åÅ][äÄ][öÖ])[${ACCENTED}]{2,}(?![A-Za-z${ACCENTED}])`,
    // Two on their own, as one Chinese or Korean character is, unless they are a word or open or close one.
    `(?<![\\w\\xa1-\\xff])(?!§§|¶¶|±[¼-¾]|[«¿¡]?[${ACCENTED}]+»?(?![\\xa1-\\xbf]))[\\xa1-\\xff]{2}(?![\\w\\xa1-\\xff])`,
    // Neighbours in Polish and Czech.
    "[êó¹³]œ|œ[æê¹³]|[íì]ø|ø[íì]",
    // A capital or a sign inside a word, as in Mac Roman, DOS and Central European text.
    `[${LOWER}](?:(?<!Ma?c)[À-ÖØ-ÞŠŒŽŸ‚ƒ]|[¢-¦¨¬¯±³¸¹¼-¿‡ˆ‰˜][${LOWER}])`,
  ].join("|"),
);

/** What Western text has of the signs that start a character of Shift-JIS, where a letter follows them. */
const WESTERN_LEADS = new RegExp(
  [
    `(?<=[\\w${ACCENTED}\`)*])[’–—…](?=[«A-Za-z${ACCENTED}\`*_[])`,
    `[šœž](?=[${LOWER}])|(?<=[${LOWER}])[šœž]|[ŠŒŽ](?=[A-Za-z][A-Za-z${ACCENTED}])`,
    `[“„‘](?=[\\w${ACCENTED}][\\w ${ACCENTED}]*[”“’])|(?<=[“„‘][\\w ${ACCENTED}]+)[”“’]|€`,
    // Punctuation that touches a whole word.
    `[„…†‡‹›‘’“”•–—](?=[\`*_[(]{0,3}[A-Za-z${ACCENTED}][A-Za-z${ACCENTED}])`,
    `(?<=[A-Za-z][A-Za-z${ACCENTED}][.,!?\`*)]{0,3})[™†‡›’”](?![\\xa1-\\xff])`,
  ].join("|"),
  "g",
);
const LEADS = /[‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/;

/**
 * Where a text that was read as Windows-1252 shows that it is something else, or -1. `isShiftJis`:
 * whether its bytes are valid in that encoding too.
 */
export function foreignAt(text: string, isShiftJis: boolean): number {
  const lead = isShiftJis ? text.replace(WESTERN_LEADS, " ").search(LEADS) : -1;
  return lead >= 0 ? lead : text.search(UNLIKELY);
}
