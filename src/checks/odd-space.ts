import { lookalikeIn } from "../source/lookalikes.ts";
import { childElements, type PageCheck } from "./check.ts";

const ODD_MARKER = /^(#{1,6}|-)[^\S \t\n]/m;

/** No heading or list is left as a paragraph by a space that only looks like one. */
export const oddSpace: PageCheck = {
  rule: "odd-space",
  run({ tree }, report) {
    for (const node of childElements(tree)) {
      const own = node.children
        .map((child) => (child.type === "text" ? child.value : "_"))
        .join("");
      const [found = "", marker] = (node.tagName === "p" && ODD_MARKER.exec(own)) || [];
      const cause = lookalikeIn(found);
      if (cause && node.position)
        report(
          node.position.start,
          `The line that starts with \`${marker}\` is plain text. ${cause}`,
        );
    }
  },
};
