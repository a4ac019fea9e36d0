// Asks for too much in every way, under a cap on memory, and prints what each request gave.
import { createSpice } from "@caraway/spice";
import { MARS } from "./mars-2030.js";

const { options, kernels, hugeText } = JSON.parse(process.argv[2]);
const { raw, kit } = await createSpice(options);
for (const kernel of kernels) kit.loadKernel(kernel);

const [decade, found] = [raw.newWindow(1), raw.newWindow(10)];
raw.wninsd(0, 3e8, decade);
const search = (step, intervals) =>
  raw.gfdist("MOON", "NONE", "EARTH", ">", 4e5, 0, step, intervals, decade, found);
const batch = (count) => kit.getStates({ ...MARS, at: new Float64Array(count) });
const text = (body) => ({ path: "a.tk", bytes: Buffer.from(`\\begindata\n${body}`) });

const REQUESTS = {
  "text kernel": () => kit.loadKernel(hugeText),
  "values in a kernel": () => kit.loadKernel(text("A = 1\n".repeat(1_000_001))),
  "members of a meta-kernel": () => kit.loadKernel(text("KERNELS_TO_LOAD += 'a'\n".repeat(5301))),
  cell: () => raw.newDoubleCell(2 ** 31 - 1),
  window: () => raw.newWindow(2 ** 30),
  "cell of strings": () => raw.newCharCell(2 ** 20, 2 ** 20),
  batch: () => batch(10_000_001),
  "search steps": () => search(1e-3, 100),
  "search workspace": () => search(86_400, 2 ** 30),
  // These two are within the limits, but not within the cap.
  "memory for a batch": () => batch(10_000_000),
  "memory for cells": () => {
    const cells = [];
    try {
      while (cells.length < 100) cells.push(raw.newDoubleCell(2 ** 24));
    } finally {
      cells.forEach((cell) => raw.freeCell(cell));
    }
  },
};

const messages = {};
for (const [name, request] of Object.entries(REQUESTS)) {
  try {
    request();
    messages[name] = "granted";
  } catch (error) {
    messages[name] = error.message;
  }
}
console.log(JSON.stringify({ messages, position: kit.getState(MARS).position }));
