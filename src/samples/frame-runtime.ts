import { EDITED_FRAME, type FromFrame, type ToFrame } from "./frame-messages.ts";

/** Runs first in every frame. It is sent as text, so it must use nothing from outside itself. */
function runFrame(editedName: string): void {
  const { choice, grows, hasSystem } = document.currentScript?.dataset ?? {};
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
  const isViewportSized = (): boolean => /\d[sld]?v(h|b|min|max)\b|%|innerHeight/.test(ownCode());
  const ownCode = (): string =>
    document.documentElement.innerHTML.split('id="css-output"')[1] ?? "";

  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const reportCanvas = (): void => {
    if (choice !== undefined || document.readyState === "loading") return;
    const probe = document.head.appendChild(document.createElement("meta"));
    probe.style.cssText = "all:unset!important;color:Canvas!important";
    const isDark = parseInt(getComputedStyle(probe).color.slice("rgb(".length)) < 128;
    probe.remove();
    // The site's dark colours would lie on a white canvas, and the author never asked for them.
    const needsLight =
      hasSystem !== undefined &&
      prefersDark.matches &&
      !isDark &&
      !/prefers-color-scheme/i.test(ownCode());
    send({ type: "canvas", isDark, needsLight });
  };
  prefersDark.addEventListener("change", reportCanvas);

  // `<use>` takes a file only from the frame's own origin, which no `data:` URL has.
  const adoptSprites = async (): Promise<void> => {
    for (const use of document.querySelectorAll("use")) {
      const [url = "", id = ""] = use.href.baseVal.split("#");
      if (url.startsWith("data:"))
        use.href.baseVal = `${URL.createObjectURL(await (await fetch(url)).blob())}#${id}`;
    }
  };

  listen((message) => {
    if (message.type === "choice") choose(message.css);
    if (message.type === "measure") reportCanvas();
    measure();
  });
  addEventListener("DOMContentLoaded", () => {
    if (choice !== undefined) choose(choice);
    const observer = new ResizeObserver(measure);
    for (const element of [document.documentElement, ...document.body.children])
      observer.observe(element);
    reportCanvas();
    void adoptSprites();
    send({ type: "ready" });
  });
  addEventListener("keydown", ({ key, defaultPrevented, isComposing }) => {
    const isForSample =
      defaultPrevented || isComposing || document.querySelector(":modal, :popover-open");
    if (key === "Escape" && !isForSample) send({ type: "escape" });
  });
  for (const event of ["load", "resize", "click"]) addEventListener(event, measure);
  for (const event of ["load", "click", "change"]) addEventListener(event, reportCanvas);
}

export const FRAME_RUNTIME = `(${String(runFrame)})(${JSON.stringify(EDITED_FRAME)})`;
