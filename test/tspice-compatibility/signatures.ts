// Compiles only if each of our methods takes whatever tspice's takes, and returns all that tspice's returns.
import type * as Ours from "@caraway/spice";
import type * as Theirs from "@rybosome/tspice";

type Nine = readonly [number, number, number, number, number, number, number, number, number];

/** A type without its brands, which are each library's own. */
type Bare<T> = T extends Ours.Mat3 | Theirs.Mat3
  ? "Mat3"
  : T extends Ours.Mat3RowMajor | Theirs.Mat3RowMajor
    ? Nine
    : T extends number
      ? number
      : T extends string | Uint8Array | Float64Array
        ? T
        : { [Key in keyof T]: Bare<T[Key]> };

type Signature<Method> = Method extends (...given: infer Given) => infer Result
  ? (...given: Extract<Bare<Given>, readonly unknown[]>) => Bare<Result>
  : never;

/** The names of the methods of `Expected` that `Actual` cannot stand in for. */
type Unfit<Actual, Expected> = {
  [Name in keyof Expected]: Name extends keyof Actual
    ? Signature<Actual[Name]> extends Signature<Expected[Name]>
      ? never
      : Name
    : Name;
}[keyof Expected];

type None<Names extends never> = Names;

export type Raw = None<Unfit<Ours.Spice["raw"], Theirs.Spice["raw"]>>;
export type Kit = None<Unfit<Ours.Spice["kit"], Theirs.Spice["kit"]>>;

type TakesLess = Unfit<{ et2utc(et: number, format: "C"): string }, Pick<Theirs.SpiceBackend, "et2utc">>;
// @ts-expect-error A method that takes less than tspice's must be reported.
export type Control = None<TakesLess>;

type Accepts<Wanted, Given extends Wanted> = Given;
type OptionsOf<Method extends (...given: never) => unknown> = Parameters<Method>[0];
type Builder = Ours.SpiceClientsBuilder;
type TheirBuilder = Theirs.SpiceClientsBuilder;
// An instance of tspice's own backend is not one of ours.
type TheirBackendOptions = Omit<NonNullable<OptionsOf<TheirBuilder["toSync"]>>, "backendInstance">;

export type Options = [
  Accepts<OptionsOf<Builder["caching"]>, OptionsOf<TheirBuilder["caching"]>>,
  Accepts<OptionsOf<Builder["withFetch"]>, OptionsOf<TheirBuilder["withFetch"]>>,
  Accepts<OptionsOf<Builder["withKernels"]>, OptionsOf<TheirBuilder["withKernels"]>>,
  Accepts<OptionsOf<Builder["toSync"]>, TheirBackendOptions>,
  Accepts<OptionsOf<Builder["toAsync"]>, TheirBackendOptions>,
  Accepts<OptionsOf<Builder["toWebWorker"]>, OptionsOf<TheirBuilder["toWebWorker"]>>,
  Accepts<Ours.KernelsNaifOptions, Theirs.KernelsNaifOptions>,
  Accepts<Ours.KernelsCustomOptions, Theirs.KernelsCustomOptions>,
  Accepts<Ours.NaifKernelId, Theirs.NaifKernelId>,
  Accepts<Ours.CustomKernelPick, Theirs.CustomKernelPick>,
];
