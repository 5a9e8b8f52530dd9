import { syntaxTools } from "virtual:propdef/strings";
import type { GrammarBundle } from "../grammar/bundle.ts";
import type { SyntaxTools } from "../macros/csssyntax.ts";
import { defineWidget, langOf, make } from "./dom.ts";
import { loadSiteFile } from "./site-files.ts";

async function loadTool(name: string | undefined, block: HTMLElement): Promise<HTMLElement> {
  const tools = JSON.parse(block.dataset.tools ?? "{}") as SyntaxTools;
  const [{ createTool }, bundle] = await Promise.all([
    name === "diagram" ? import("./railroad.ts") : import("./value-box.ts"),
    loadSiteFile("grammars.json"),
  ]);
  return createTool(tools, bundle as GrammarBundle, block);
}

defineWidget("formal-syntax", (block) => {
  for (const details of block.querySelectorAll<HTMLDetailsElement>("details[data-tool]")) {
    details.addEventListener("toggle", () => {
      if (!details.open || details.querySelector("div:not(.failed)")) return;
      details.querySelector(".failed")?.remove();
      const holder = details.appendChild(make("div", langOf("syntaxTools"), syntaxTools.loading));
      loadTool(details.dataset.tool, block).then(
        (tool) => holder.replaceWith(tool),
        () =>
          holder.replaceWith(
            make("div", { class: "failed", ...langOf("syntaxTools") }, syntaxTools.failed),
          ),
      );
    });
  }
});
