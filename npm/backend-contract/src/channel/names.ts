/** Numbers the names that calls repeat, such as bodies and frames, so that each is sent only once. */

/** The size of the Rust side's table. Once it is full, other names are sent as any string is. */
const MAX_NAMES = 1024;
/** No body or frame has a longer name. */
const MAX_LENGTH = 36;
/** No routine has more inputs. */
const MAX_INPUTS = 32;

export class Names {
  /** The name last seen at each position among the arguments, and its number. The empty name is always 0. */
  readonly recent: string[] = Array.from({ length: MAX_INPUTS }, () => "");
  readonly recentNumbers = new Int32Array(MAX_INPUTS);
  /** Those that the request being written defines. It may yet be abandoned. */
  pending: [string, number][] | undefined = undefined;
  private readonly numbers = new Map([["", 0]]);
  private count = 1;

  /** The number by which the Rust side knows a name, which is the argument at `position`. */
  find(name: string, position: number): number | undefined {
    const number = this.numbers.get(name);
    if (number !== undefined) {
      this.recent[position] = name;
      this.recentNumbers[position] = number;
    }
    return number;
  }

  /** A number for the request to define a name under, if there is room. None is given out twice. */
  reserve(name: string): number | undefined {
    if (this.count === MAX_NAMES || name.length > MAX_LENGTH) return undefined;
    (this.pending ??= []).push([name, this.count]);
    return this.count++;
  }

  /** Notes that the request has reached the Rust side. */
  commit(): void {
    for (const [name, number] of this.pending ?? []) this.numbers.set(name, number);
    this.pending = undefined;
  }
}
