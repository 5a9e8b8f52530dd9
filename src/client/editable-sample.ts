import { onAction } from "./dom.ts";
import { Frame } from "./frame.ts";
import type { SampleEditor } from "./sample-editor.ts";

/** Wires up a sample's frame and its Reset button. Returns a function that loads its editor, once. */
export function editableSample(
  root: HTMLElement,
  iframe: HTMLIFrameElement,
): () => Promise<SampleEditor> {
  const frame = new Frame(iframe);
  let editor: Promise<SampleEditor> | undefined;
  onAction(root, "reset", async () => {
    (await editor)?.reset();
    frame.restart();
  });
  return () => {
    editor ??= import("./sample-editor.ts").then(({ createSampleEditor }) =>
      createSampleEditor(frame),
    );
    editor.catch(() => (editor = undefined));
    return editor;
  };
}
