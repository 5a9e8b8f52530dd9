import { displayName } from "../catalog/page-kind.ts";
import { isRules } from "../grammar/declarations.ts";
import { highlight } from "../highlight/highlight.ts";
import { foreignTag, labelIn, wordingOf } from "../languages/language.ts";
import { authorOf } from "../samples/content.ts";
import { SANDBOX } from "../samples/sample.ts";
import { frameOf, sceneOf, type Scene } from "../samples/scene.ts";
import { DEFAULT_HEIGHT, tryItHeading, type ChoiceDemoProps } from "./interactive-example.ts";
import { lazyBlock, type Macro, type MacroContext } from "./macro.ts";
import { recordLang } from "./record-text.ts";
import { subjectNamed, warnOfMissingField } from "./subject.ts";

function hintFor(
  { hint, action, marks }: Scene,
  { strings, language }: MacroContext,
): string | undefined {
  const words = strings.demoHints;
  const sentences = [
    hint ? (wordingOf(hint, language) ?? hint) : action && words.actions[action],
    marks && words.marks,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** What the choices need first, and the markup where they select from it. */
function setUpOf({ code, demo, choices }: Scene): ChoiceDemoProps["setUp"] {
  const selects = choices.some(isRules);
  const parts = { html: selects ? code.html : undefined, css: demo.css, js: demo.js };
  return Object.entries(parts).flatMap(([language, text]) =>
    text ? { language, html: highlight(text.trim(), language) } : [],
  );
}

/** A record's `demo`, with its examples to choose from: `{{CSSDemo}}`, `{{CSSDemo("gap")}}`. */
export const recordDemo: Macro = {
  names: ["CSSDemo"],
  parameters: ["name?"],
  isBlock: true,
  expand([written], context) {
    const { database, files, samples } = context;
    const subject = subjectNamed(written, context);
    const { scene, problem } = sceneOf(subject, database);
    if (problem) context.warn("empty-sample", problem);
    if (!scene) return problem ? [] : warnOfMissingField(subject, "demo", context);
    context.credit(authorOf(subject, "demo", database), "demo");
    const title = displayName(subject);
    const lang = foreignTag(recordLang(scene.code.html, context), context.language);
    const { url } = samples.publish("try-it", { ...frameOf(scene, title, database, files), lang });
    const heading = written === undefined ? [tryItHeading(context)] : [];
    const id = context.claimId("demo-frame");
    const props = (): ChoiceDemoProps => ({
      id,
      title,
      url,
      sandbox: SANDBOX,
      height: DEFAULT_HEIGHT,
      choices: scene.choices.map((choice) => ({ html: highlight(choice, "css") })),
      hint: hintFor(scene, context),
      hintLang:
        scene.hint && labelIn(context.language, scene.hint, recordLang(scene.hint, context)).lang,
      plays: scene.action === "play",
      setUp: setUpOf(scene),
    });
    return [...heading, lazyBlock("ChoiceDemo", props)];
  },
};
