const LOOKALIKES: [RegExp, name: string, plain: string][] = [
  [/[\u00a0\u2007\u202f]/, "a no-break space", "a space"],
  [/[\u2000-\u200a\u205f\u3000]/, "a wide or thin space", "a space"],
  [/[\u00ad\u200b\u2060\ufeff]/, "an invisible character", "nothing"],
  [/[‘’“”„]/, "a curly quote", "a straight one"],
  [/[\u2010-\u2015\u2212]/, "a dash", "`-`"],
  [/[\uff01-\uff5e]/, "a full-width sign", "the narrow one"],
];

/** Text copied from a web page has odd spaces where code needs plain ones, or none. */
export const withPlainSpaces = (code: string): string =>
  code.replace(/[\u00ad\u200b\u2060\ufeff]/g, "").replace(/[^\S\n]/g, " ");

/** A sentence about a character in some code that only looks like the one it needs, if there is one. */
export function lookalikeIn(code: string): string | undefined {
  for (const [pattern, name, plain] of LOOKALIKES) {
    const point = pattern.exec(code)?.[0].codePointAt(0);
    const hex = point?.toString(16).toUpperCase().padStart(4, "0");
    if (hex) return `It holds ${name} (U+${hex}). Put ${plain} in its place.`;
  }
  return undefined;
}
