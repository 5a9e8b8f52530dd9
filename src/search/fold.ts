/** Letters that people type plainly, and that Unicode does not take apart. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

/** Accents, the vowel points of Hebrew and Arabic, and signs of layout. Other scripts' marks are letters. */
const OPTIONAL =
  /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0655\u0670]|[\u00ad\u0640\u200c-\u200f]/g;

/** A text in lower case, without accents, and with full-width letters as plain ones. */
export function folded(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase();
  return (
    text
      // Taken apart, `™` would join the word before it.
      .replace(/[™℠]/g, " ")
      .normalize("NFKD")
      .toLowerCase()
      .replace(OPTIONAL, "")
      .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN[letter] ?? letter)
      .normalize()
  );
}
