/** Plays steps through the `raw` methods of one Caraway instance. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { callbacks } from "../callbacks/callbacks.js";
import { isRecord, VIRTUAL_FOLDER } from "./model.js";
import type { Action, Data, Failure, Outcome, Play, Recording } from "./model.js";

export interface Instance {
  raw: object;
  dispose(): void;
}

type Method = (...given: unknown[]) => unknown;

/** The method that reads an element, by the method that makes the cell. */
const CELL_READERS: Record<string, string | undefined> = {
  newIntCell: "cellGeti",
  newDoubleCell: "cellGetd",
  newCharCell: "cellGetc",
  newWindow: "cellGetd",
};

/** Cells are numbers to Caraway; this marks the ones whose contents are to be recorded. */
class Cell {
  constructor(
    readonly id: unknown,
    readonly maker: string,
  ) {}
}

/** A mistake in the scenario, which no expectation may take for a refusal by Caraway. */
class ScenarioError extends Error {
  override name = "ScenarioError";
}

/** Plays in a new instance. Without a disk, files go in and come out as bytes. */
export async function playOnCaraway(
  createInstance: () => Promise<Instance>,
  play: Play,
  { hasDisk }: { hasDisk: boolean },
): Promise<Recording> {
  let instance: Instance | undefined;
  try {
    instance = await createInstance();
    return { outcomes: new Performance(instance.raw, play, hasDisk).run() };
  } catch (error) {
    return { aborted: String(error) };
  } finally {
    instance?.dispose();
  }
}

class Performance {
  private readonly saved = new Map<string, unknown>();
  /** Names that stand for a virtual file, though the player may have a disk. */
  private readonly virtualNames = new Set<string>();

  constructor(
    private readonly raw: object,
    private readonly play: Play,
    private readonly hasDisk: boolean,
  ) {}

  run(): (Outcome | null)[] {
    if (!this.hasDisk) {
      for (const name of this.play.files) this.call("mountFile", this.withBytes(name));
    }
    for (const name of this.play.kernels) {
      this.call("furnsh", this.hasDisk ? this.pathOf(name) : this.withBytes(name));
    }
    const outcomes = this.play.actions.map((action) => action && this.perform(action));
    for (const name of this.virtualNames) this.exportIfWritten(name);
    return outcomes;
  }

  private perform({ routine, arguments: written, save }: Action): Outcome {
    try {
      const given = written.map((argument) => this.resolve(argument));
      let result = given[0];
      if (routine !== undefined) {
        result = this.call(routine, ...given.map((value) => (value instanceof Cell ? value.id : value)));
        if (routine in CELL_READERS) result = new Cell(result, routine);
      }
      if (save !== undefined) this.save(save, result);
      const cells = routine?.startsWith("free") ? [] : given.filter((value) => value instanceof Cell);
      return {
        value: routine === undefined ? null : this.toData(result),
        cells: cells.map((cell) => this.toData(cell)),
      };
    } catch (error) {
      return { failure: describeFailure(error) };
    }
  }

  private call(routine: string, ...given: unknown[]): unknown {
    const method = (this.raw as Record<string, Method | undefined>)[routine];
    if (method === undefined) throw new ScenarioError(`raw.${routine} does not exist`);
    return method(...given);
  }

  private save(names: string | string[], result: unknown): void {
    const hasFlag = isRecord(result) && "found" in result;
    const outputs = isRecord(result) && !(result instanceof Cell) ? outputsOf(result) : [result];
    if (typeof names === "string") {
      this.saved.set(names, hasFlag && outputs.length === 1 ? outputs[0] : result);
    } else {
      const values = Array.isArray(result) && names.length > 1 ? result : outputs;
      names.forEach((name, index) => this.saved.set(name, values[index]));
    }
  }

  private resolve(argument: Data): unknown {
    if (Array.isArray(argument)) return argument.flatMap((element) => this.resolve(element));
    if (isRecord(argument)) return this.resolveMap(argument);
    if (typeof argument !== "string" || !argument.startsWith("$")) return argument;
    if (argument.startsWith("$$")) return argument.slice(1);
    const [, kind, name] = /^\$(file|virtual|bytes|callback)\/(.+)$/.exec(argument) ?? [];
    switch (kind) {
      case "file":
        return this.pathOf(name);
      case "bytes":
        return this.withBytes(name);
      case "virtual":
        this.virtualNames.add(name);
        return { kind: "virtual-output", path: this.pathOf(name) };
      case "callback":
        return this.callback(name);
      default:
        return this.lookUp(argument);
    }
  }

  private resolveMap(map: Record<string, Data>): unknown {
    const elements = (key: string) => this.resolve(map[key]) as unknown[];
    const { size = 1000, length = 81 } = map;
    if ("$sum" in map) return (elements("$sum") as number[]).reduce((sum, term) => sum + term);
    if ("$plane" in map) return elements("$plane");
    if ("$ellipse" in map) {
      const [center, semiMajor, semiMinor] = (map.$ellipse as Data[]).map((vector) => this.resolve(vector));
      return { center, semiMajor, semiMinor };
    }
    if ("$ints" in map) return this.newSet("newIntCell", [size], "insrti", elements("$ints"));
    if ("$doubles" in map) return this.newSet("newDoubleCell", [size], "insrtd", elements("$doubles"));
    if ("$strings" in map) return this.newSet("newCharCell", [size, length], "insrtc", elements("$strings"));
    if ("$window" in map) {
      const window = this.call("newWindow", size);
      const ends = elements("$window");
      for (let left = 0; left < ends.length; left += 2)
        this.call("wninsd", ends[left], ends[left + 1], window);
      return new Cell(window, "newWindow");
    }
    return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, this.resolve(value)]));
  }

  private newSet(maker: string, sizes: Data[], inserter: string, items: unknown[]): Cell {
    const id = this.call(maker, ...sizes);
    for (const item of items) this.call(inserter, item, id);
    return new Cell(id, maker);
  }

  private lookUp(reference: string): unknown {
    const [name, ...fields] = reference.slice(1).split(".");
    const value = fields.reduce(
      (owner, field) => (owner as Record<string, unknown> | undefined)?.[field],
      this.saved.get(name),
    );
    if (value === undefined) throw new ScenarioError(`${reference} has no value`);
    return value;
  }

  private callback(name: string): unknown {
    const make = (callbacks as Record<string, ((raw: never) => unknown) | undefined>)[name];
    if (make === undefined) throw new ScenarioError(`there is no callback named ${name}`);
    return make(this.raw as never);
  }

  private pathOf(name: string): string {
    if (!this.hasDisk) this.virtualNames.add(name);
    return `${this.virtualNames.has(name) ? VIRTUAL_FOLDER : this.play.folder}/${name}`;
  }

  private withBytes(name: string): { path: string; bytes: Uint8Array } {
    this.virtualNames.add(name);
    return { path: this.pathOf(name), bytes: readFileSync(join(this.play.folder, name)) };
  }

  private exportIfWritten(name: string): void {
    if (this.play.kernels.includes(name)) return;
    let bytes: Uint8Array;
    try {
      bytes = this.call("readVirtualOutput", {
        kind: "virtual-output",
        path: this.pathOf(name),
      }) as Uint8Array;
    } catch {
      // It was never written, or is still open. A step that reads it back will say so.
      return;
    }
    writeFileSync(join(this.play.folder, name), bytes);
  }

  private toData(value: unknown): Data {
    if (value === undefined) return null;
    if (value instanceof Cell) return this.contentsOf(value);
    if (typeof value === "string") return this.withNeutralPaths(value);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      return Array.from(value as unknown[], (element) => this.toData(element));
    }
    if (!isRecord(value)) return value as Data;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, this.toData(field)]));
  }

  private contentsOf({ id, maker }: Cell): Data {
    const count = this.call("card", id) as number;
    return Array.from(
      { length: count },
      (_, index) => this.call(CELL_READERS[maker] ?? "", id, index) as Data,
    );
  }

  private withNeutralPaths(text: string): string {
    if (this.virtualNames.has(text)) return `$file/${text}`;
    return [this.play.folder, VIRTUAL_FOLDER].reduce(
      (rest, folder) => rest.split(`${folder}/`).join("$file/"),
      text,
    );
  }
}

function outputsOf(result: Record<string, Data>): unknown[] {
  return Object.entries(result).flatMap(([key, value]) => (key === "found" ? [] : [value]));
}

function describeFailure(error: unknown): Failure {
  const { name, message, spiceShort } = error as Error & { spiceShort?: string };
  return { kind: name, short: spiceShort, message };
}
