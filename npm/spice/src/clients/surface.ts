/**
 * Turns an instance into one function of an operation's name (`"raw.spkezr"`, `"kit.batch.pxform"`),
 * and back. Caches, workers and pools are layers over that function, so they need no list of methods.
 */

/** Runs an operation. Asynchronous layers return a promise. */
export type Invoke = (operation: string, args: unknown[]) => unknown;

/** What an instance offers, as plain data that can cross to another thread. */
export interface Surface {
  operations: string[];
  /** Members that are not methods, such as `raw.kind`. */
  constants: Record<string, unknown>;
}

/** The two namespaces of an instance. */
export interface Namespaces {
  raw: object;
  kit: object;
}

type Method = (...args: unknown[]) => unknown;
type Members = Record<string, unknown>;

/** The namespaces nested in another. */
const NESTED = ["kit.batch"];

/** Only the client may dispose of the backend, as its cache and workers must go too. */
const HIDDEN = ["raw.dispose"];

function memberNames(namespace: object): Set<string> {
  const names = new Set<string>();
  for (let level = namespace; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) names.add(name);
  }
  names.delete("constructor");
  return names;
}

/** Lists an instance's members, and gives the function that runs them by name. */
export function openInstance({ raw, kit }: Namespaces): { surface: Surface; invoke: Invoke } {
  const methods = new Map<string, Method>();
  const constants: Members = {};
  function visit(prefix: string, namespace: object): void {
    for (const name of memberNames(namespace)) {
      const path = `${prefix}.${name}`;
      if (HIDDEN.includes(path)) continue;
      const member = (namespace as Members)[name];
      if (typeof member === "function") methods.set(path, member.bind(namespace));
      else if (NESTED.includes(path)) visit(path, member as object);
      else if (typeof member !== "object") constants[path] = member;
    }
  }
  visit("raw", raw);
  visit("kit", kit);

  return {
    surface: { operations: [...methods.keys()], constants },
    invoke(operation, args) {
      const method = methods.get(operation);
      if (!method) throw new TypeError(`${operation} is not a method of this instance`);
      return method(...args);
    },
  };
}

/** Builds `{ raw, kit }` with a method for each operation of `surface`. */
export function buildNamespaces(surface: Surface, invoke: Invoke): Namespaces {
  const root = { raw: {}, kit: {} };
  function define(path: string, member: unknown): void {
    const names = path.split(".");
    const last = names.pop() as string;
    names.reduce((parent: Members, name) => (parent[name] ??= {}) as Members, root)[last] = member;
  }
  for (const operation of surface.operations) {
    define(operation, (...args: unknown[]) => invoke(operation, args));
  }
  for (const [path, value] of Object.entries(surface.constants)) define(path, value);
  return root;
}
