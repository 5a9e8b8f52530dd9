import type { ViteDevServer, WebSocketClient } from "vite";

/** Tells open pages what has changed, and a page that is still loading once it listens. */
export class News {
  readonly #socket: ViteDevServer["ws"];
  /** When each kind of news was last told, as a `count`. */
  readonly #told = { reload: 0, update: 0, indexed: 0 };
  #count = 0;

  constructor(socket: ViteDevServer["ws"]) {
    this.#socket = socket;
    socket.on("propdef:listening", (heard: number, page: WebSocketClient) => {
      for (const [kind, at] of Object.entries(this.#told))
        if (at > heard) page.send(`propdef:${kind}`);
    });
  }

  /** How much has been told. A page carries this, so that it can ask for the rest. */
  get count(): number {
    return this.#count;
  }

  tell(kind: "reload" | "update" | "indexed"): void {
    this.#told[kind] = ++this.#count;
    this.#socket.send(`propdef:${kind}`);
  }
}
