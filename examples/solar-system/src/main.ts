/** Starts SPICE in a worker, and wires the parts of the page to it. */

import { kernels, spiceClients, type SpiceAsync } from "@caraway/spice";

import { MOON, PLANETS, SUN, visitor, type Body } from "./bodies.js";
import { DistancePlot } from "./distance-plot.js";
import { Ephemeris, type Track } from "./ephemeris.js";
import { KernelPanel } from "./kernel-panel.js";
import { Orrery } from "./orrery.js";
import { byId, element, messageOf, offerChoices, oneAtATime } from "./page.js";
import { Timeline } from "./timeline.js";
import {
  AU_KM,
  formatDay,
  formatDistance,
  formatDuration,
  formatKm,
  LIGHT_KM_PER_S,
  YEAR_S,
} from "./units.js";

const VIEWS = {
  "All planets": { reachAu: 42, kneeAu: 0.45, note: "Distance from the Sun is logarithmic." },
  Inner: { reachAu: 1.7, kneeAu: 2000, note: "Distances are to scale." },
  Outer: { reachAu: 45, kneeAu: 20_000, note: "Distances are to scale." },
};
const WINDOWS_S = { "1 year": YEAR_S, "10 years": 10 * YEAR_S, All: Infinity };

function showStatus(state: "loading" | "ready" | "failed", text = ""): void {
  document.body.dataset.state = state;
  byId("status").textContent = text;
}

const fail = (error: unknown) => showStatus("failed", messageOf(error));

function showDate(utc: string): void {
  const [day, time] = utc.split("T");
  byId("date").textContent = formatDay(new Date(day), "long");
  byId("clock").textContent = `${time} UTC`;
}

function showTable(tracks: Track[]): void {
  const rows = tracks.map(({ body, states }) => {
    const distanceAu = Math.hypot(...states.subarray(-6, -3)) / AU_KM;
    const speed = Math.hypot(...states.subarray(-3));
    const cells = [`${distanceAu.toFixed(3)} au`, `${speed.toFixed(2)} km/s`].map((t) =>
      element("td", "", t),
    );
    const row = element("tr", "", element("th", "", body.name), ...cells);
    row.style.setProperty("--colour", body.colour);
    return row;
  });
  byId("bodies").replaceChildren(...rows);
}

function showDistance(km: number | undefined): void {
  if (km === undefined)
    return byId("readout").replaceChildren(element("span", "quiet", "No data on this date"));
  const details = new Set([
    formatDistance(km),
    formatKm(km),
    `light takes ${formatDuration(km / LIGHT_KM_PER_S)}`,
  ]);
  const [headline, ...rest] = details;
  byId("readout").replaceChildren(element("strong", "", headline), element("span", "quiet", rest.join(", ")));
}

async function run(spice: SpiceAsync): Promise<void> {
  const ephemeris = new Ephemeris(spice);
  const limits = {
    start: await spice.kit.utcToEt("2000-01-01T00:00:00Z"),
    end: await spice.kit.utcToEt("2050-12-31T23:59:59Z"),
  };
  const bodies = new Map<number, Body>();
  const selects = [byId<HTMLSelectElement>("observer"), byId<HTMLSelectElement>("target")];
  const pair = () => selects.map(({ value }) => bodies.get(Number(value)) as Body);

  const updateDate = oneAtATime(async () => {
    const { et } = timeline;
    const [observer, target] = pair();
    // A visitor's kernel may lack the bodies or frames that tie it to the Sun; the plot then says why.
    const trackOf = (body: Body) =>
      PLANETS.includes(body) ? ephemeris.track(body, et) : ephemeris.track(body, et).catch(() => undefined);
    const [utc, km, ...found] = await Promise.all([
      spice.kit.etToUtc(et, "ISOC", 0),
      ephemeris.distanceKm(observer, target, et).catch(() => undefined),
      ...[...bodies.values()].filter(({ trailS }) => trailS > 0).map(trackOf),
    ]);
    const tracks = found.filter((track) => track !== undefined);
    showDate(utc);
    showTable(tracks);
    showDistance(km);
    orrery.show(tracks, [observer, target]);
    plot.cursor = { et, km };
    plot.draw();
    showStatus("ready");
  }, fail);

  const updatePair = oneAtATime(async () => {
    const [observer, target] = pair();
    byId("plot-error").textContent = "";
    plot.series = await ephemeris.distances(observer, target, limits).catch((error: unknown) => {
      byId("plot-error").textContent = messageOf(error);
      return [];
    });
    plot.colour = target.colour;
    updateDate();
  }, fail);

  function addBody(body: Body): void {
    if (bodies.has(body.id)) return;
    bodies.set(body.id, body);
    for (const select of selects) select.add(new Option(body.name, String(body.id)));
  }

  const goTo = (et: number) => void (timeline.et = et);
  const goToNow = async () => goTo(await spice.kit.utcToEt(new Date()));
  const timeline = new Timeline(limits, updateDate);
  const orrery = new Orrery(byId("orrery"));
  const plot = new DistancePlot(byId("plot"), limits, goTo);
  const panel = new KernelPanel(spice, limits, {
    onPickDate: goTo,
    onLoad(covered) {
      for (const { id, name } of covered) if (id > 10 || id < 0) addBody(visitor(id, name));
      ephemeris.forget();
      updatePair();
    },
  });

  [SUN, ...PLANETS.slice(0, 3), MOON, ...PLANETS.slice(3)].forEach(addBody);
  [selects[0].value, selects[1].value] = ["399", "4"];
  for (const select of selects) select.addEventListener("change", updatePair);
  byId("now").addEventListener("click", goToNow);
  offerChoices(byId("views"), VIEWS, "All planets", (view) => {
    orrery.camera.glideTo(view);
    byId("scale-note").textContent = `${view.note} Drag to turn, scroll to zoom.`;
  });
  offerChoices(byId("windows"), WINDOWS_S, "10 years", (windowS) => {
    plot.windowS = windowS;
    plot.draw();
  });

  for (const { path } of kernels.starter().kernels) await panel.list(path);
  await goToNow();
  updatePair();
}

spiceClients
  .withKernels(kernels.starter(), {
    onProgress: ({ path, loadedBytes }) =>
      showStatus("loading", `${path}: ${(loadedBytes / 1e6).toFixed(1)} MB`),
  })
  .toWebWorker()
  .then(({ spice }) => run(spice))
  .catch(fail);
