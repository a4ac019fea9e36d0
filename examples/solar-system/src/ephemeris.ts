/** Every question that the page asks SPICE about where things are. All of it runs in the worker. */

import type { SpiceAsync } from "@caraway/spice";

import { PLANETS, SUN, type Body } from "./bodies.js";
import { clamp, DAY_S, epochsOver, type Span } from "./units.js";

const TRAIL_POINTS = 160;

/** Where a body is and has been, from the Sun, in the ecliptic frame. */
export interface Track {
  body: Body;
  /** Six numbers (km, km/s) per point of the trail, oldest first. The last is the body's state. */
  states: Float64Array;
  /** The osculating elements of a planet, as `oscelt` gives them. */
  elements?: readonly number[];
}

/** The distance between two bodies through one unbroken span of coverage. */
export interface Series {
  epochs: Float64Array;
  distancesKm: Float64Array;
}

export class Ephemeris {
  readonly #coverage = new Map<number, Promise<Span[]>>();
  #sunGm: Promise<number> | undefined;

  constructor(private readonly spice: SpiceAsync) {}

  /** To be called when a kernel has been loaded. */
  forget(): void {
    this.#coverage.clear();
    this.#sunGm = undefined;
  }

  coverage({ id }: Body): Promise<Span[]> {
    const spans = this.#coverage.get(id) ?? this.spice.kit.coverage(id);
    this.#coverage.set(id, spans);
    return spans;
  }

  /** A body's track up to `et`, or nothing if the kernels do not cover it then. */
  async track(body: Body, et: number): Promise<Track | undefined> {
    const span = (await this.#sharedCoverage(body, SUN)).find(({ start, end }) => start <= et && et <= end);
    if (!span) return undefined;

    const at = epochsOver({ start: Math.max(span.start, et - body.trailS), end: et }, TRAIL_POINTS);
    const { states } = await this.spice.kit.getStates({
      target: body.id,
      observer: SUN.id,
      at,
      frame: "ECLIPJ2000",
    });
    if (!PLANETS.includes(body)) return { body, states };

    this.#sunGm ??= this.spice.raw.bodvrd("SUN", "GM").then(([gm]) => gm);
    return { body, states, elements: await this.spice.raw.oscelt(states.slice(-6), et, await this.#sunGm) };
  }

  async distanceKm(observer: Body, target: Body, at: number): Promise<number> {
    const { position } = await this.spice.kit.getState({ target: target.id, observer: observer.id, at });
    return Math.hypot(...position);
  }

  /** The distance about every six hours through `limits`, wherever the kernels cover both bodies. */
  async distances(observer: Body, target: Body, limits: Span): Promise<Series[]> {
    const spans = overlaps(await this.#sharedCoverage(observer, target), [limits]);
    return Promise.all(
      spans.map(async (span) => {
        const epochs = epochsOver(span, Math.round(clamp((4 * (span.end - span.start)) / DAY_S, 500, 1e5)));
        const query = { target: target.id, observer: observer.id, at: epochs };
        const { states } = await this.spice.kit.getStates(query);
        const distancesKm = epochs.map((_, i) =>
          Math.hypot(states[6 * i], states[6 * i + 1], states[6 * i + 2]),
        );
        return { epochs, distancesKm };
      }),
    );
  }

  async #sharedCoverage(one: Body, other: Body): Promise<Span[]> {
    return overlaps(await this.coverage(one), await this.coverage(other));
  }
}

function overlaps(some: Span[], others: Span[]): Span[] {
  return some
    .flatMap((a) => others.map((b) => ({ start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) })))
    .filter(({ start, end }) => start < end);
}
