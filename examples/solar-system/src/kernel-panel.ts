/** Lists the loaded kernels with what they cover, and takes the visitor's own. */

import type { KernelDescription, SpiceAsync } from "@caraway/spice";

import { byId, element, messageOf } from "./page.js";
import { calendarDate, clamp, formatDay, formatSize, type Span } from "./units.js";

/** A body that an ephemeris has states for. */
export interface CoveredBody {
  id: number;
  name: string;
}

interface Listeners {
  onLoad(bodies: CoveredBody[]): void;
  onPickDate(et: number): void;
}

const NAMES_SHOWN = 2;

export class KernelPanel {
  readonly #list = byId("kernels");

  constructor(
    private readonly spice: SpiceAsync,
    private readonly limits: Span,
    private readonly listeners: Listeners,
  ) {
    const input = byId<HTMLInputElement>("files");
    input.addEventListener("change", () => {
      void this.#loadAll([...(input.files ?? [])]);
      // Otherwise choosing the same file again, once it is mended, would do nothing.
      input.value = "";
    });

    // The whole page takes drops, since a near miss would make the browser leave it.
    const highlight = (isOver: boolean) => byId("drop-zone").classList.toggle("active", isOver);
    addEventListener("dragover", (event) => {
      event.preventDefault();
      highlight(true);
    });
    addEventListener("dragleave", () => highlight(false));
    addEventListener("drop", (event) => {
      event.preventDefault();
      highlight(false);
      void this.#loadAll([...(event.dataTransfer?.files ?? [])]);
    });
  }

  /** Puts a loaded kernel at the top of the list, and gives the bodies that it has states for. */
  async list(path: string): Promise<CoveredBody[]> {
    const description = await this.spice.kit.describeKernel(path);
    const { type, sizeBytes, spans } = description;
    this.#show(path, `${type}, ${formatSize(sizeBytes)}`, this.#coverage(description));
    return type === "SPK" ? spans.map((span) => ({ id: span.id, name: nameOf(span) })) : [];
  }

  async #loadAll(files: File[]): Promise<void> {
    // An attitude kernel's dates need its clock, and a meta-kernel needs the files that it lists.
    const turn = ({ name }: File) => [/\.bc$/i, /\.(tm|mk)$/i].findIndex((ending) => ending.test(name));
    for (const file of files.sort((a, b) => turn(a) - turn(b))) {
      try {
        await this.spice.kit.loadKernel({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
        this.listeners.onLoad(await this.list(file.name));
      } catch (error) {
        const { spiceLong } = error as { spiceLong?: string };
        this.#show(file.name, "not loaded", [element("p", "error", spiceLong || messageOf(error))]);
      }
      this.#list.firstElementChild?.scrollIntoView({ block: "nearest" });
    }
  }

  #show(name: string, note: string, details: HTMLElement[]): void {
    const heading = element("div", "name", element("span", "", name), element("span", "quiet", note));
    this.#list.prepend(element("li", "", heading, ...details));
  }

  /** One row for each span of time, naming all that the kernel covers for just that span. */
  #coverage({ spans }: KernelDescription): HTMLElement[] {
    const rows = new Map<string, { names: string[]; intervals: readonly Span[] }>();
    for (const span of spans) {
      const { intervals = [] } = span;
      const dates = intervals.length > 0 ? datesOf(intervals) : "load its clock kernel first for dates";
      const row = rows.get(dates) ?? { names: [], intervals };
      row.names.push(nameOf(span));
      rows.set(dates, row);
    }
    return [...rows].map(([dates, { names, intervals }]) => {
      const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
      const label = [
        element("span", "", names.slice(0, NAMES_SHOWN).join(", ") + more),
        element("span", "quiet", dates),
      ];
      const row = element("button", "span", ...label, this.#track(intervals));
      row.title = names.join(", ");
      const middle = intervals.at(intervals.length >> 1);
      if (middle)
        row.addEventListener("click", () => this.listeners.onPickDate((middle.start + middle.end) / 2));
      return row;
    });
  }

  /** The intervals, on a bar that stands for the time slider's range. */
  #track(intervals: readonly Span[]): HTMLElement {
    const { start: first, end: last } = this.limits;
    const percent = (et: number) => clamp((100 * (et - first)) / (last - first), 0, 100);
    const track = element("span", "track");
    for (const { start, end } of intervals.filter(
      (interval) => interval.end > first && interval.start < last,
    )) {
      const { style } = track.appendChild(element("span", "covered"));
      Object.assign(style, { left: `${percent(start)}%`, width: `${percent(end) - percent(start)}%` });
    }
    return track;
  }
}

function nameOf({ id, name }: { id: number; name?: string }): string {
  return name ? name.toLowerCase().replace(/\b\w/g, (letter) => letter.toUpperCase()) : String(id);
}

function datesOf(intervals: readonly Span[]): string {
  const [from, to] = [intervals[0].start, intervals[intervals.length - 1].end].map((et) =>
    formatDay(calendarDate(et)),
  );
  return `${from} to ${to}${intervals.length > 1 ? ", with gaps" : ""}`;
}
