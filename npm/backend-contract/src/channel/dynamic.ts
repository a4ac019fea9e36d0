/** Writes a value by its own type, for the kit, whose signatures only the Rust side knows. */
import { hasClass } from "./arguments.js";
import { Tag } from "./protocol.js";
import type { Request } from "./request.js";

/** No kit method takes anything nested deeper, and a loop of references must end somewhere. */
const MAX_DEPTH = 8;

/** Writes `value`, which errors call `name`. A `Date` goes as its ISO string. */
export function writeDynamic(request: Request, value: unknown, name: string, depth = 0): void {
  if (value === undefined || value === null) request.header(Tag.Null, 0);
  else if (typeof value === "boolean") request.bool(value);
  else if (typeof value === "string") request.text(value);
  else if (typeof value === "function") request.callback(value);
  else if (typeof value === "number") writeNumber(request, value, name);
  else if (typeof value === "object" && depth < MAX_DEPTH) writeObject(request, value, name, depth + 1);
  else throw request.refuse("plain data", value, name);
}

function writeNumber(request: Request, value: number, name: string): void {
  if (!Number.isFinite(value)) throw request.refuse("a finite number", value, name);
  if (Object.is(value | 0, value)) request.int(value);
  else request.float(value);
}

function writeObject(request: Request, value: object, name: string, depth: number): void {
  if (hasClass(value, "Date")) {
    const date = value as Date;
    if (Number.isNaN(date.getTime())) throw request.refuse("a valid Date", String(date), name);
    request.text(date.toISOString());
  } else if (hasClass(value, "Uint8Array")) {
    request.attach(value as Uint8Array);
    request.header(Tag.Bytes, 0);
  } else if (hasClass(value, "Float64Array")) {
    request.attach(value as Float64Array);
    request.header(Tag.AttachedFloats, 0);
  } else if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as ArrayLike<unknown>);
    request.header(Tag.List, items.length);
    items.forEach((item, index) => writeDynamic(request, item, `${name}[${index}]`, depth));
  } else if ("path" in value && ("bytes" in value || ("kind" in value && value.kind === "virtual-output"))) {
    request.file(value);
  } else {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    request.header(Tag.Object, fields.length);
    for (const [key, field] of fields) {
      request.string(key);
      writeDynamic(request, field, depth === 1 ? key : `${name}.${key}`, depth);
    }
  }
}
