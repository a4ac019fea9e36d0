/** The worker's side: makes an instance for each client and runs its calls. */

import { openInstance, type Invoke, type Namespaces, type Surface } from "../clients/surface.js";
import { controllerFor } from "./abort.js";
import { listen, type WorkerLike } from "./endpoint.js";
import { packError } from "./errors.js";
import { holdLock } from "./liveness.js";
import { isAddressed, type Addressed, type Reply, type Request } from "./protocol.js";
import { pack, unpack } from "./values.js";

/** The answer to `open`. */
export interface Opened {
  surface: Surface;
  /** Whether the worker holds the lock named after the client. */
  holdsLock: boolean;
}

type CreateInstance = (options: object) => Promise<Namespaces & { dispose(): void }>;

/** One client's instance and running calls. */
class Tenant {
  readonly #running = new Map<number, AbortController>();
  #invoke: Invoke | undefined;
  #cleanUp: (() => void) | undefined;
  #closed = false;

  constructor(
    private readonly port: WorkerLike,
    private readonly name: string,
  ) {}

  async open(id: number, create: () => ReturnType<CreateInstance>): Promise<void> {
    await this.#answer(id, async (): Promise<Opened> => {
      const instance = await create();
      const { surface, invoke } = openInstance(instance);
      const releaseLock = await holdLock(this.name);
      this.#invoke = invoke;
      this.#cleanUp = () => {
        releaseLock?.();
        instance.dispose();
      };
      if (this.#closed) this.close();
      return { surface, holdsLock: releaseLock !== undefined };
    });
  }

  async call({ id, operation, args, abortFlag }: Extract<Request, { type: "call" }>): Promise<void> {
    const controller = abortFlag && controllerFor(abortFlag);
    if (controller) this.#running.set(id, controller);
    await this.#answer(id, () => {
      if (!this.#invoke) throw new Error(`${operation} was called before the worker was ready`);
      const revived = unpack(args, (placeholder) =>
        placeholder.$caraway === "listener" ? this.#listener(id, placeholder.index) : controller?.signal,
      );
      return this.#invoke(operation, revived as unknown[]);
    });
    this.#running.delete(id);
  }

  abort(id: number): void {
    this.#running.get(id)?.abort();
  }

  close(): void {
    this.#closed = true;
    for (const controller of this.#running.values()) controller.abort();
    this.#cleanUp?.();
    this.#cleanUp = undefined;
  }

  /** Closes, and says so to a client that did not ask for it. */
  evict(): void {
    this.#post({ type: "stopped" });
    this.close();
  }

  #listener(id: number, listener: number): (...args: unknown[]) => void {
    return (...args) => {
      this.#running.get(id)?.signal.throwIfAborted();
      const packed = pack(args, { transfer: new Set(), giveAway: false });
      this.#post({ type: "event", id, listener, args: packed });
    };
  }

  async #answer(id: number, work: () => unknown): Promise<void> {
    try {
      const transfer = new Set<ArrayBuffer>();
      const value = pack(await work(), { transfer, giveAway: true });
      try {
        this.#post({ type: "result", id, value }, [...transfer]);
      } catch {
        // Node will not transfer memory that an addon owns, but it will copy it.
        this.#post({ type: "result", id, value });
      }
    } catch (error) {
      this.#post({ type: "error", id, error: packError(error) });
    }
  }

  #post(reply: Reply, transfer: ArrayBuffer[] = []): void {
    this.port.postMessage({ caraway: this.name, ...reply } satisfies Reply & Addressed, transfer);
  }
}

/** Answers the clients on `port` until the function that it returns is called. */
export function serve(port: WorkerLike, createInstance: CreateInstance): () => void {
  const tenants = new Map<string, Tenant>();

  function receive(request: unknown): void {
    if (!isAddressed<Request>(request)) return;
    if (request.type === "open") tenants.set(request.caraway, new Tenant(port, request.caraway));
    const tenant = tenants.get(request.caraway);
    switch (request.type) {
      case "open":
        return void tenant?.open(request.id, () => createInstance(request.options));
      case "call":
        return void tenant?.call(request);
      case "abort":
        return tenant?.abort(request.id);
      case "close":
        tenants.delete(request.caraway);
        return tenant?.close();
    }
  }

  const stopListening = listen(port, receive, () => {});
  return () => {
    stopListening();
    for (const tenant of tenants.values()) tenant.evict();
    tenants.clear();
  };
}
