/** A specification, as the old `SpecName` and `Spec2` show it. */
export interface NamedSpec {
  shortname: string;
  title: string;
  url: string;
  /** Its maturity, such as `Working Draft`. */
  status?: string;
  /** Whether it is the level of its series that is being worked on. */
  isCurrent: boolean;
}

/** Those that the list of specifications has dropped, or calls by no word of their key. */
const FORMER = new Map<string, Pick<NamedSpec, "title" | "url" | "status">>([
  ["css1", { title: "CSS Level 1", url: "https://www.w3.org/TR/CSS1/", status: "Recommendation" }],
  [
    "css2.1",
    {
      title: "CSS Level 2 (Revision 1)",
      url: "https://www.w3.org/TR/CSS2/",
      status: "Recommendation",
    },
  ],
  ["html5 w3c", { title: "HTML5", url: "https://www.w3.org/TR/html50/", status: "Recommendation" }],
  ["svg1.1", { title: "SVG 1.1", url: "https://www.w3.org/TR/SVG11/", status: "Recommendation" }],
]);

const FILLER = /^(and|module|level|standard|whatwg|w3c|points)$/;

/** Without their endings, words match: `Colors` with `Color`, and `Masks` with `Masking`. */
const stemsIn = (text: string): string[] =>
  (text.toLowerCase().match(/[a-z]+/g) ?? [])
    .filter((word) => !FILLER.test(word))
    .map((word) => word.replace(/(?<=...)(s|ing|ed)$/, ""));

/** The specification that a key such as `CSS3 Flexbox` means: the one with its words and the fewest others. */
export function specNamed(
  key: string,
  specs: readonly NamedSpec[],
): Pick<NamedSpec, "title" | "url" | "status"> | undefined {
  const former = FORMER.get(key.trim().toLowerCase());
  const wanted = stemsIn(key).filter((stem) => stem !== "css");
  if (former ?? wanted.length === 0) return former;
  const [level] = /\d/.exec(key.replace(/w3c/i, "")) ?? [];
  const ranked = specs.flatMap((spec) => {
    const [inName, inTitle] = [stemsIn(spec.shortname), stemsIn(spec.title)];
    if (!wanted.every((stem) => inName.includes(stem) || inTitle.includes(stem))) return [];
    const others = inName.filter((stem) => stem !== "css" && !wanted.includes(stem)).length;
    const isOutside =
      /css/i.test(key) && !/css|selectors|mediaqueries/i.test(spec.shortname + spec.title);
    const byLevel = level && spec.shortname.endsWith(level) ? 0 : spec.isCurrent ? 1 : 2;
    return isOutside ? [] : { spec, rank: 10 * others + byLevel + inTitle.length / 100 };
  });
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.spec;
}
