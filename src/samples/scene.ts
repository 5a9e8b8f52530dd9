import type { PageFiles } from "../catalog/page-files.ts";
import { isOneColonElement } from "../catalog/page-kind.ts";
import type { Database } from "../database/database.ts";
import type { Action, Demo } from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";
import { didYouMean } from "../source/nearest.ts";
import { demoOf } from "./content.ts";
import type { UrlRewriter } from "./css-urls.ts";
import { codeOf, isFeature, propertyUsing, type Example } from "./example.ts";
import { closedHtml } from "./markup.ts";
import type { Frame, SampleCode } from "./sample.ts";
import { fileNamesIn, rewriteCode } from "./urls.ts";

/** A record's demo on its stage. */
export interface Scene {
  demo: Demo;
  code: SampleCode;
  /** As shown to the reader. */
  choices: string[];
  target: string;
  action?: Action;
  /** What the action is done to. */
  on: string;
  hint?: string;
  /** Rules whose selector holds this text have what they match marked. */
  marks?: string;
}

const DEFAULT_TARGET = ".subject";

/** A selector as it starts in a rule: `:is(` for `:is()`. */
export const usageOf = ({ name }: Subject): string => name.replace(/\)$/, "");

/** Few pseudo-elements can have an outline, and the rule's own styles show where they are. */
const isMarked = ({ kind, name }: Subject): boolean =>
  kind === "selector" && !name.startsWith("::") && !isOneColonElement(name);

function problemWith(choices: Example[], subject: Subject, property?: string): string | undefined {
  if (choices.length === 0) return "The demo has nothing to try. Give the record `examples`.";
  const bare = choices.find(({ form }) => form === "value");
  const needsRules = ["selector", "at-rule", "descriptor", "element"].includes(subject.kind);
  if (needsRules && choices.some(({ form }) => form !== "rules")) {
    const where = subject.kind === "descriptor" && !isFeature(subject) ? subject.atRule : "whole";
    return `This demo can only try ${where} rules. Give it \`choices\` that are.`;
  }
  if (bare && subject.kind !== "property" && property === undefined)
    return `No property takes \`${bare.code}\`. Write it as a declaration, such as \`width: ${bare.code}\`.`;
  return undefined;
}

/** A scene, or why the demo cannot be shown. Neither for a record without one. */
export function sceneOf(subject: Subject, database: Database): { scene?: Scene; problem?: string } {
  const found = demoOf(subject, database);
  if (!found) return {};
  const { demo, choices } = found;
  const stage = database.stage(demo.stage);
  if (!stage) {
    const names = database.stageNames();
    const mend =
      didYouMean(demo.stage, names) ||
      ` Write data/stages/${demo.stage}.yaml, or use one of ${names.join(", ")}.`;
    return { problem: `There is no stage \`${demo.stage}\`.${mend}` };
  }
  const isValue = subject.kind === "type" || subject.kind === "function";
  const property =
    isValue && choices.some(({ form }) => form === "value")
      ? propertyUsing(subject, database)
      : undefined;
  const problem = problemWith(choices, subject, property);
  if (problem) return { problem };

  const joined = (part: "css" | "js"): string =>
    [stage[part], demo[part]].filter(Boolean).join("\n");
  const target = demo.target ?? stage.target ?? DEFAULT_TARGET;
  const action = demo.action ?? stage.action;
  // A stage's words and place are for its own action.
  const acting = action === stage.action ? stage : undefined;
  const scene: Scene = {
    demo,
    code: { html: demo.html ?? stage.html, css: joined("css"), js: joined("js") },
    choices: choices.map((choice) => codeOf(choice, subject, property)),
    target,
    action: action === "none" ? undefined : action,
    on: demo.on ?? acting?.on ?? target,
    hint: demo.hint ?? acting?.hint,
    marks: isMarked(subject) ? usageOf(subject) : undefined,
  };
  return { scene };
}

/** A scene's frame. It holds the stage files that it names, as a sandbox could not fetch them all. */
export function frameOf(scene: Scene, title: string, database: Database, files: PageFiles): Frame {
  const inline = (name: string): string | undefined => {
    const [, path = "", fragment = ""] = /^(?:\.\/)?([^#?]*)[^#]*(.*)$/s.exec(name) ?? [];
    const file = database.stageFile(path);
    return file === undefined ? undefined : files.dataUrlOf(file)?.concat(fragment);
  };
  const rewriter: UrlRewriter = { inline, link: (url) => inline(url) ?? url };
  const { html, css, js } = rewriteCode(scene.code, rewriter);
  const named = fileNamesIn({ html: "", css: scene.choices.join("\n"), js: "" });
  const { target, marks, choices, action } = scene;
  return {
    kind: "stage",
    title,
    code: {
      html: `<div class="scene">${closedHtml(html.trim())}</div>`,
      // In a layer, so that any choice wins.
      css: `@layer stage{\n${css}\n}`,
      js: js && `function setUpScene(scene){\n${js}\n}`,
    },
    grows: false,
    choice: choices[0],
    staging: {
      target,
      marks,
      waits: action === "play",
      files: named.flatMap((name) => {
        const url = inline(name);
        return url ? [[name, url]] : [];
      }),
    },
  };
}
