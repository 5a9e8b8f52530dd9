import { EDITED_FRAME, type FromFrame, type ToFrame } from "../samples/frame-messages.ts";

const MAX_HEIGHT = 6000;

/** The page's side of a sample's frame. */
export class Frame {
  #element: HTMLIFrameElement;
  readonly #original: HTMLIFrameElement;
  readonly #onReady: () => void;
  #edited: string | undefined;

  constructor(element: HTMLIFrameElement, onReady: () => void = () => undefined) {
    this.#element = element;
    this.#original = element.cloneNode() as HTMLIFrameElement;
    this.#onReady = onReady;
    addEventListener("message", ({ source, data }: MessageEvent<Partial<FromFrame> | null>) => {
      if (source === this.#element.contentWindow && data) this.#receive(data);
    });
    // The frame may have spoken before this script was there to listen.
    this.send({ type: "measure" });
  }

  get url(): string {
    return this.#original.src;
  }

  send(message: ToFrame): void {
    this.#element.contentWindow?.postMessage(message, "*");
  }

  /** Starts the frame afresh: with an edited document, or else with its own. */
  restart(edited?: string): void {
    this.#edited = edited;
    // A new element gives new globals, and adds nothing to the browser's history.
    const next = this.#original.cloneNode() as HTMLIFrameElement;
    if (edited !== undefined) Object.assign(next, { name: EDITED_FRAME, loading: "eager" });
    this.#element.replaceWith(next);
    this.#element = next;
  }

  #receive(message: Partial<FromFrame>): void {
    if (message.type === "ready") this.#onReady();
    // Keys do not leave a frame by themselves.
    if (message.type === "escape")
      this.#element.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
    if (message.type === "awaiting-document" && this.#edited !== undefined)
      this.send({ type: "document", html: this.#edited });
    if (message.type === "canvas") {
      this.#element.dataset.canvas = message.isDark ? "dark" : "light";
      if (message.needsLight) this.#element.style.colorScheme = "light";
    }
    if (message.type === "height" && !this.#element.closest(".full-page")) {
      this.#element.style.height = `${Math.min(Number(message.height), MAX_HEIGHT)}px`;
    }
  }
}
