import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  assertMat3ArrayLike9,
  brandMat3ColMajor,
  brandMat3RowMajor,
  type GetStateArgs,
  isBrandedMat3ColMajor,
  isBrandedMat3RowMajor,
  isMat3ArrayLike9,
  J2000,
  kernels,
  Mat3,
  SpiceError,
  type StateVector,
  TSPICE_KERNEL_IDS,
} from "@rybosome/tspice";
import { type Context, failing, kernel } from "./context.js";

export function kitAndMatrices(context: Context): void {
  const { kit, raw, report } = context;
  kit.loadKernel(kernel(context, "leap-seconds.tls"));
  kit.loadKernel({ path: "planets.bsp", bytes: readFileSync(join(context.folder, "planets-2000-2050.bsp")) });
  kit.toolkitVersion();
  const at = kit.utcToEt("2030-01-01T00:00:00");
  kit.etToUtc(at);
  kit.etToUtc(at, "ISOC", 6);
  const question: GetStateArgs = { target: "MARS BARYCENTER", observer: 399, at };
  const state: StateVector = kit.getState({ ...question, frame: "ECLIPJ2000", aberration: "LT+S" });
  kit.getState({ ...question, at: at - state.lightTime });
  try {
    kit.getState({ ...question, target: "NOBODY" });
  } catch (error) {
    report("SpiceError", error instanceof SpiceError && [error.name, error.operation]);
  }

  const rotation = kit.frameTransform(J2000, "GALACTIC", at);
  raw.mxv(brandMat3RowMajor(rotation.toRowMajor()), [1, 2, 3]);
  report("Mat3", [rotation.rowMajor, rotation.colMajor, rotation.toColMajor(), Mat3.identity()]);
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const [byRows, byColumns] = [brandMat3RowMajor(numbers), brandMat3ColMajor(Float64Array.from(numbers))];
  report("Mat3", [Mat3.fromRowMajor(byRows), Mat3.fromColMajor(byColumns)]);
  for (const value of [numbers, [1, 2], byRows, byColumns, rotation.colMajor, raw.rotate(1, 2)]) {
    report("brands", [isMat3ArrayLike9(value), isBrandedMat3RowMajor(value), isBrandedMat3ColMajor(value)]);
  }
  failing(() => assertMat3ArrayLike9([1, 2]));

  // Each library has its own copies of these, so only their ids agree.
  report(
    "packs",
    kernels
      .tspice()
      .pick(TSPICE_KERNEL_IDS)
      .kernels.map(({ path }) => path),
  );
  report("packs", kernels.naif({ pathBase: "naif/" }).pick("lsk/naif0012.tls", "pck/pck00011.tpc"));
  report("packs", kernels.custom({ origin: "http://localhost/", pathBase: "own/" }).pick("a.bsp"));

  kit.unloadKernel("/kernels/planets.bsp");
  failing(() => kit.getState(question));
  kit.kclear();
  failing(() => kit.utcToEt("2030-01-01T00:00:00"));
}
