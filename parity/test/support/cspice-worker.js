/** A worker thread with its own instance on the CSPICE backend. `workerData.task` names what it does. */
import { parentPort, workerData } from "node:worker_threads";
import { createSpice } from "@caraway/spice";

const { options, task, flags, epochs } = workerData;
const { raw, dispose } = await createSpice(options);
const [READY, INSIDE, CALLING, ANSWERED] = [0, 1, 2, 3];

function raise(flag) {
  Atomics.store(flags, flag, 1);
  Atomics.notify(flags, flag);
}

function shortMessageOf(call) {
  try {
    call();
  } catch (error) {
    return error.spiceShort;
  }
}

const tasks = {
  /** Mixes answers with failures, whose state in CSPICE is global too. */
  compute: () =>
    epochs.map((et) => [
      raw.spkezr("MARS BARYCENTER", et, "ECLIPJ2000", "CN+S", "MOON").state,
      shortMessageOf(() => raw.str2et("no date")),
    ]),

  /** Stays inside CSPICE while the other thread calls, and says whether that call got through. */
  occupy() {
    let wasOvertaken;
    Atomics.wait(flags, READY, 0);
    const linger = (x) => {
      raise(INSIDE);
      Atomics.wait(flags, CALLING, 0);
      wasOvertaken ??= Atomics.wait(flags, ANSWERED, 0, 500) !== "timed-out";
      return raw.vnorm([x, 0, 0]);
    };
    raw.uddf(linger, 2, 1);
    return wasOvertaken;
  },

  intrude() {
    raise(READY);
    Atomics.wait(flags, INSIDE, 0);
    raise(CALLING);
    const length = raw.vnorm([3, 4, 0]);
    raise(ANSWERED);
    return length;
  },
};

const result = tasks[task]();
dispose();
parentPort.postMessage(result);
