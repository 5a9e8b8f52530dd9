import { EDITED_FRAME, type FromFrame, type ToFrame } from "./frame-messages.ts";

/** Runs first in every frame. It is sent as text, so it must use nothing from outside itself. */
function runFrame(editedName: string): void {
  const { choice, grows } = document.currentScript?.dataset ?? {};
  const send = (message: FromFrame): void => parent.postMessage(message, "*");
  const listen = (handle: (message: ToFrame) => void): void =>
    addEventListener("message", (event: MessageEvent<ToFrame>) => {
      if (event.source === parent) handle(event.data);
    });

  if (window.name === editedName) {
    window.name = "";
    document.write("<plaintext hidden>");
    listen((message) => {
      if (message.type !== "document") return;
      document.open();
      document.write(message.html);
      document.close();
    });
    addEventListener("load", () => send({ type: "awaiting-document" }));
    return;
  }

  // The defaults must come first to lose to an author's layers, yet scripts expect their own sheet there.
  const defaults: unknown[] = [...document.querySelectorAll("#frame-defaults, link[data-system]")];
  Object.defineProperty(document, "styleSheets", {
    configurable: true,
    get() {
      const all = Reflect.get(Document.prototype, "styleSheets", document) as StyleSheetList;
      const own = [...all].filter((sheet) => !defaults.includes(sheet.ownerNode));
      return Object.assign(own, { item: (index: number) => own[index] ?? null });
    },
  });

  const choose = (css: string): void =>
    document.getElementById("example-element")?.setAttribute("style", css);

  let asked: { from: number; overflow: number } | undefined;
  let isSettled = grows === undefined;
  const measure = (): void => {
    const { scrollHeight, clientHeight } = document.documentElement;
    const overflow = scrollHeight - clientHeight;
    if (isSettled || innerHeight === 0) return;
    // Content sized by the viewport overflows as much after growing: go back, and let it scroll.
    if (asked && innerHeight > asked.from && overflow >= asked.overflow && isViewportSized()) {
      isSettled = true;
      send({ type: "height", height: asked.from });
    } else if (overflow > 0) {
      asked = { from: innerHeight, overflow };
      send({ type: "height", height: innerHeight + overflow });
    } else asked = undefined;
  };
  const isViewportSized = (): boolean =>
    /\d[sld]?v(h|b|min|max)\b|%|innerHeight/.test(
      document.documentElement.innerHTML.split('id="css-output"')[1] ?? "",
    );

  listen((message) => {
    if (message.type === "choice") choose(message.css);
    measure();
  });
  addEventListener("DOMContentLoaded", () => {
    if (choice !== undefined) choose(choice);
    const observer = new ResizeObserver(measure);
    for (const element of [document.documentElement, ...document.body.children])
      observer.observe(element);
    send({ type: "ready" });
  });
  addEventListener("keydown", ({ key, defaultPrevented }) => {
    const isForSample = defaultPrevented || document.querySelector(":modal, :popover-open");
    if (key === "Escape" && !isForSample) send({ type: "escape" });
  });
  for (const event of ["load", "resize", "click"]) addEventListener(event, measure);
}

export const FRAME_RUNTIME = `(${String(runFrame)})(${JSON.stringify(EDITED_FRAME)})`;
