/** Makes a backend from a link to the addon or the WebAssembly module. */
import { Channel } from "./channel/channel.js";
import { type Link, Operation } from "./channel/protocol.js";
import { bindRoutines, catalogHash, type RawApi, routineTable } from "./generated/index.js";

/** Where a backend's code runs. */
export type SpiceBackendKind = "node" | "wasm" | "fake";

/** Every routine of the toolkit, on one instance. */
export interface SpiceBackend extends RawApi {
  readonly kind: SpiceBackendKind;
}

/** A backend of Caraway's own. */
export interface CarawayBackend<Kind extends SpiceBackendKind = SpiceBackendKind>
  extends SpiceBackend, Disposable {
  readonly kind: Kind;
  /** `"cspice"` if it runs on NAIF's library. */
  readonly engine: "default" | "cspice";
  /** Releases its kernels, files and cells. Later calls throw. */
  dispose(): void;
}

/** The choice of engine. */
export interface EngineOptions {
  /** `false` turns the tuned evaluators off, to check them against rsspice alone. */
  tuned?: boolean;
  /** The path of a shared CSPICE library to run on instead. Only the native backend can. */
  cspiceLibrary?: string;
}

/**
 * What a call does to an instance. A `pure` one's answer depends only on its arguments and on what
 * `mutates` calls have done; a `volatile` one uses something else, such as a file or a cell.
 */
export type Effect = "pure" | "volatile" | "mutates";

/** Each routine's effect, by name. */
export const routineEffects: Readonly<Record<string, Effect>> = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ routineTable.map(([name, effect]) => [name, effect]),
);

/** `Symbol.dispose`, or where that is missing the symbol that compilers use for `using`. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

const CHANNEL = Symbol.for("caraway.channel");

/** Handles carry this number so that another instance refuses them; other threads start elsewhere. */
let serial = Math.floor(Math.random() * 2 ** 20);

/** Starts an instance on a link. `source` names the binary in errors. */
export function openBackend<Kind extends SpiceBackendKind>(
  kind: Kind,
  link: Link,
  source: string,
  { tuned = true, cspiceLibrary }: EngineOptions,
): CarawayBackend<Kind> {
  if (link.catalogHash !== catalogHash) {
    throw new Error(`${source} was built for another version of Caraway. Install or build them together.`);
  }
  if (cspiceLibrary !== undefined && typeof cspiceLibrary !== "string") {
    throw new TypeError("createBackend failed: `cspiceLibrary` must be the path of a shared library");
  }
  const channel = new Channel(link);
  const request = channel.beginOperation(Operation.Open, "createBackend").int(serial++ | 0);
  request.bool(tuned !== false).optional(cspiceLibrary, () => request.text(cspiceLibrary));
  channel.send();

  const dispose = (): void => channel.close();
  const engine = cspiceLibrary === undefined ? ("default" as const) : ("cspice" as const);
  const backend = Object.assign(bindRoutines(channel), {
    kind,
    engine,
    dispose,
    [DISPOSE]: dispose,
    [CHANNEL]: channel,
  });
  // V8 keeps this many properties in a hash table, unless they are looked up through an heir.
  for (const key in Object.create(backend)) if (key) break;
  return backend;
}

/** The channel under a backend; none if it is not Caraway's own or made from one. */
export function channelOf(backend: object): Channel | undefined {
  return (backend as { [CHANNEL]?: Channel })[CHANNEL];
}
