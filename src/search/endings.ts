const ROMANCE = /(?<=...)(aux|al|ao|es|[aeios])$/;

/** The endings of nouns and adjectives, as they are spelled after folding. */
const ENDINGS = new Map([
  ["de", /(?<=...)(ern|e[mnrs]|[ens])$/],
  [
    "ru",
    /(?<=...)(и?[ая]ми|[еио]го|[ео]му|[иы]ми|[еоиы]и|и[еюя]|[ая]я|[еоы]е|[ую]ю|[аеиоыя][мх]|[ео]в|[аеиоуыьюя])$/,
  ],
  ...["es", "fr", "it", "pt"].map((language) => [language, ROMANCE] as const),
]);

const PARTICLE = /(?<=\p{sc=Hang}{2})(?:에서|으로|[은는이가을를의에로와과])(?!\p{sc=Hang})/gu;

/** A query without the particles that Korean joins to its words, since a page may have others. */
export const withoutParticles = (query: string): string => query.replace(PARTICLE, "");

/** Whether two stems are forms of one word. The index has English stems, whatever its language. */
export function areForms(a: string, b: string, lang: string): boolean {
  const ending = ENDINGS.get(lang.replace(/-.*/, ""));
  if (!ending) return false;
  const [baseOfA, baseOfB] = [a.replace(ending, ""), b.replace(ending, "")];
  return baseOfA === baseOfB || baseOfA === b || a === baseOfB;
}
