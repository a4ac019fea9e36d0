/** What a kernel holds, and when the loaded ones cover a body. */
import { type KernelSource, refusal, type SpiceBackend } from "@caraway/backend-contract";
import { bodyName, callKit } from "./core.js";
import type { BodyRef, Interval, SpiceTime } from "./types.js";

/** A span of a spacecraft clock, in encoded ticks. */
export interface TickInterval {
  start: number;
  end: number;
}

/** One segment of a binary kernel. */
export interface KernelSegment {
  /** Its name; in a DSK, its surface. */
  name: string;
  /** The body (SPK, DSK), the structure (CK) or the frame class (PCK) that it is about. */
  id: number;
  /** In an SPK, the body that its states are relative to. */
  center?: number;
  /** The id of the frame that its data are relative to. */
  frame: number;
  /** The number of its representation, such as 2 for Chebyshev positions. */
  dataType: number;
  /** A CK has `start` and `end` only while its clock and the leap seconds are loaded. */
  start?: SpiceTime;
  end?: SpiceTime;
  /** A CK's span as the file has it. */
  ticks?: TickInterval;
}

/** When a kernel's segments cover one id. */
export interface KernelSpan {
  /** As in {@link KernelSegment.id}. */
  id: number;
  /** The body's or structure's name, if the instance knows one. */
  name?: string;
  /** A CK has them only while its clock and the leap seconds are loaded. */
  intervals?: Interval[];
  /** A CK's intervals as the file has them. */
  ticks?: TickInterval[];
}

/** What a kernel file holds. */
export interface KernelDescription {
  /** A text kernel is of the type that its first line states, or `"TEXT"`. */
  type: "SPK" | "CK" | "PCK" | "DSK" | "EK" | "LSK" | "SCLK" | "FK" | "IK" | "MK" | "TEXT" | (string & {});
  /** `"KPL"` is text. */
  architecture: "DAF" | "DAS" | "KPL";
  sizeBytes: number;
  /** The name that the producer gave a binary kernel. */
  internalName: string;
  /** The comment area, or a text kernel's lines that are not data. */
  comments: string;
  /** The pool variables that a text kernel assigns. */
  variables: string[];
  /** The segments of an SPK, CK, binary PCK or DSK, from the lowest priority to the highest. */
  segments: KernelSegment[];
  /** When the segments cover each id, in order of id. */
  spans: KernelSpan[];
}

export interface InspectionKit {
  /** The intervals in which the loaded SPKs have a segment for a body, in order. */
  coverage(body: BodyRef): Interval[];
  /** Describes a kernel without loading it: a path, `{ path, bytes }`, or a loaded kernel's virtual id. */
  describeKernel(kernel: KernelSource): KernelDescription;
}

export function checkedKernel(operation: string, kernel: KernelSource): KernelSource {
  if (typeof kernel === "string" || (typeof kernel === "object" && kernel !== null && "path" in kernel))
    return kernel;
  throw refusal(operation, "argument `kernel`", "a path or { path, bytes }", kernel);
}

export function inspectionKit(raw: SpiceBackend): InspectionKit {
  return {
    coverage: (body) => callKit(raw, "coverage", { body: bodyName("coverage", "body", body) }),
    describeKernel: (kernel) =>
      callKit(raw, "describeKernel", { kernel: checkedKernel("describeKernel", kernel) }),
  };
}
