/** Units, spans of time, and how they are written. */

export const AU_KM = 149_597_870.7;
export const LIGHT_KM_PER_S = 299_792.458;
export const DAY_S = 86_400;
export const YEAR_S = 365.25 * DAY_S;

/** An interval of ephemeris time: TDB seconds past J2000. */
export interface Span {
  start: number;
  end: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The span as `count` evenly spaced epochs, both ends included. */
export function epochsOver({ start, end }: Span, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) =>
    Math.min(start + ((end - start) * i) / (count - 1), end),
  );
}

const J2000_MS = Date.UTC(2000, 0, 1, 12);

/** The TDB calendar date, which is about a minute ahead of UTC: near enough for an axis. */
export function calendarDate(et: number): Date {
  return new Date(J2000_MS + et * 1000);
}

export function epochOfMonth(year: number, month: number): number {
  return (Date.UTC(year, month) - J2000_MS) / 1000;
}

export function formatDay(date: Date, month: "short" | "long" = "short"): string {
  return date.toLocaleDateString("en-GB", { day: "numeric", month, year: "numeric", timeZone: "UTC" });
}

export function formatKm(km: number): string {
  return `${Math.round(km).toLocaleString("en")} km`;
}

export function formatDistance(km: number): string {
  return km < 0.05 * AU_KM ? formatKm(km) : `${(km / AU_KM).toFixed(3)} au`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 120) return `${seconds.toFixed(2)} s`;
  return seconds < 7200 ? `${(seconds / 60).toFixed(1)} min` : `${(seconds / 3600).toFixed(2)} h`;
}

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
