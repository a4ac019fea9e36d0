/** Projects the ecliptic frame onto the screen. */

import { AU_KM, clamp } from "./units.js";

/** How distance from the Sun becomes distance on the screen. */
export interface Scale {
  /** The distance at the edge of the picture. */
  reachAu: number;
  /** Distances well inside this are to scale; beyond it they are logarithmic. */
  kneeAu: number;
}

export type Point = { x: number; y: number };
export type Project = (xKm: number, yKm: number, zKm: number) => Point;

export class Camera {
  #turn = 0.5;
  #tilt = 1.02;
  #scale: Scale | undefined;
  #goal: Scale = { reachAu: 1, kneeAu: 1 };

  /** Turns on a drag and zooms on the wheel, calling `onMove` each time. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onMove: () => void,
  ) {
    canvas.addEventListener("pointerdown", ({ pointerId }) => canvas.setPointerCapture(pointerId));
    canvas.addEventListener("pointermove", ({ pointerId, movementX, movementY }) => {
      if (!canvas.hasPointerCapture(pointerId)) return;
      this.#turn += movementX / 200;
      this.#tilt = clamp(this.#tilt - movementY / 200, 0, Math.PI / 2);
      onMove();
    });
    const zoom = (event: WheelEvent) => {
      event.preventDefault();
      this.glideTo({ ...this.#goal, reachAu: clamp(this.#goal.reachAu * 1.002 ** event.deltaY, 0.4, 200) });
    };
    canvas.addEventListener("wheel", zoom, { passive: false });
  }

  glideTo(goal: Scale): void {
    this.#goal = goal;
    if (matchMedia("(prefers-reduced-motion)").matches) this.#scale = goal;
    this.onMove();
  }

  /** Moves one frame towards the goal, and gives that frame's projection. */
  nextFrame(): Project {
    const from = this.#scale ?? this.#goal;
    const eased = (key: keyof Scale) => from[key] * (this.#goal[key] / from[key]) ** 0.18;
    const { reachAu, kneeAu } = (this.#scale = { reachAu: eased("reachAu"), kneeAu: eased("kneeAu") });
    const remaining = Math.hypot(reachAu / this.#goal.reachAu - 1, kneeAu / this.#goal.kneeAu - 1);
    if (remaining > 1e-3) this.onMove();

    const { clientWidth: width, clientHeight: height } = this.canvas;
    const [cosTurn, sinTurn] = [Math.cos(this.#turn), Math.sin(this.#turn)];
    const [cosTilt, sinTilt] = [Math.cos(this.#tilt), Math.sin(this.#tilt)];
    const edgePx = 0.48 * Math.min(width, height / Math.min(1, cosTilt + 0.12));
    return (x, y, z) => {
      const km = Math.hypot(x, y, z) || 1;
      const pxPerKm = (edgePx * Math.log1p(km / AU_KM / kneeAu)) / Math.log1p(reachAu / kneeAu) / km;
      return {
        x: width / 2 + pxPerKm * (x * cosTurn - y * sinTurn),
        y: height / 2 - pxPerKm * ((x * sinTurn + y * cosTurn) * cosTilt + z * sinTilt),
      };
    };
  }
}
