// Runs the program, and saves every call that it makes with its result: record.ts BACKEND FOLDER
// It has a process to itself because tspice's native state is global, and its gfrepi prints.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import * as library from "@rybosome/tspice";
import { run } from "./program/index.js";

const [backend, folder] = process.argv.slice(2) as ["node" | "wasm", string];
const calls: { method: string; result?: unknown; failure?: string }[] = [];

/** The numbers of handles and cells are each library's own. */
const MAKES_HANDLE = /^(new[A-Z]|...?op[nrwa]$|cklpf$)/;

function plain(value: unknown): unknown {
  if (typeof value === "string") return value.replaceAll(folder, "FOLDER");
  if (value instanceof library.Mat3) return plain(value.rowMajor);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (Array.isArray(value)) return Array.from(value, plain);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value);
  return Object.fromEntries(
    fields.map(([key, field]) => [key, key === "handle" ? field !== 0 : plain(field)]),
  );
}

function recorded<Target extends object>(prefix: string, target: Target): Target {
  const get = (_: unknown, name: string) => {
    const member: unknown = Reflect.get(target, name);
    if (typeof member !== "function") return member;
    return (...given: unknown[]) => {
      const method = prefix + name;
      try {
        const result: unknown = Reflect.apply(member, target, given);
        calls.push({ method, result: MAKES_HANDLE.test(name) ? typeof result : plain(result) });
        return result;
      } catch (error) {
        calls.push({ method, failure: /SPICE\(\w+\)/.exec(String(error))?.[0] ?? "refused" });
        throw error;
      }
    };
  };
  return new Proxy<Target>({} as Target, { get });
}

const { spice, dispose } = await library.spiceClients.toSync({ backend });
run({
  raw: recorded("", spice.raw),
  kit: recorded("kit.", spice.kit),
  folder,
  report: (method, value) => calls.push({ method, result: plain(value) }),
});

writeFileSync(join(folder, "transcript"), serialize({ calls, exports: Object.keys(library) }));
await dispose();
