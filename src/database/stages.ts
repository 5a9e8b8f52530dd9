import { createRequire } from "node:module";
import { join } from "node:path";
import { errorAt, failureIn, FILE_START, type Diagnostic } from "../source/diagnostic.ts";
import { FileMemo } from "../source/file-memo.ts";
import { listFiles } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { readYaml } from "../source/yaml.ts";
import { readRecordText } from "./record-file.ts";
import { stageSchema, type Stage } from "./schema.ts";

export const STAGES_FOLDER = "stages";

export interface Stages {
  scenes: Map<string, Stage>;
  /** Those from any folder but the first, which is propdef's. */
  own: Stage[];
  /** The pictures and fonts that any scene may name, by their path below `stages/`. */
  files: Map<string, string>;
}

/** Readers' own fonts cannot be counted on to have axes or optional features. */
const VARIABLE_FONT =
  "@fontsource-variable/bricolage-grotesque/files/bricolage-grotesque-latin-standard-normal.woff2";

export const stageFiles = new FileMemo<{ stage?: Stage; diagnostics: Diagnostic[] }>();

function readStage(file: string): { stage?: Stage; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  try {
    const source = { file, text: readRecordText(file), rule: "record" };
    return { stage: readYaml(stageSchema, source, diagnostics), diagnostics };
  } catch (cause) {
    return { diagnostics: [failureIn(file, cause)] };
  }
}

/** The stages of each data folder in turn: a later one's replace those of the same name. */
export function readStages(dataFolders: readonly string[], diagnostics: Diagnostic[]): Stages {
  const font = createRequire(import.meta.url).resolve(VARIABLE_FONT);
  const stages: Stages = { scenes: new Map(), own: [], files: new Map([["variable.woff2", font]]) };
  for (const [layer, dataFolder] of dataFolders.entries()) {
    const folder = join(dataFolder, STAGES_FOLDER);
    const defined = new Map<string, string>();
    // Reading the records has reported whatever cannot be listed.
    for (const path of listFiles(folder, [])) {
      const [file, name] = [join(folder, path), /^(.+)\.ya?ml$/i.exec(path)?.[1]];
      if (name === undefined) {
        stages.files.set(path, file);
        continue;
      }
      const { stage, diagnostics: problems } = stageFiles.get(file, () => readStage(file));
      append(diagnostics, problems);
      if (defined.has(name)) {
        const message = `The stage \`${name}\` is also defined in ${defined.get(name)}. Keep one definition.`;
        diagnostics.push(errorAt(file, FILE_START, "record", message));
      } else if (stage) {
        stages.scenes.set(name, stage);
        if (layer > 0) stages.own.push(stage);
      }
      defined.set(name, file);
    }
  }
  return stages;
}
