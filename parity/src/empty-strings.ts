/**
 * Replays calls with an empty string in each string argument. CSPICE's C wrappers refuse most of these and
 * accept some, where the Fortran under the default engine would see a blank.
 */
import { judgeAgreement } from "./judge.js";
import type { Data, Player, Scenario, Step } from "./model.js";
import { abortions, describeStep, take, underTitle, witnessesOf } from "./run.js";
import { Stage } from "./stage.js";

export class EmptyStringCheck {
  private readonly tried = new Set<string>();

  constructor(private readonly exemptRoutines: ReadonlySet<string>) {}

  /** How many pairs of routine and argument have been tried. */
  get count(): number {
    return this.tried.size;
  }

  /** Tries the arguments that no earlier scenario has covered. */
  async run(scenario: Scenario, all: Player[]): Promise<string[]> {
    const players = all.filter(({ name }) => !scenario.skippedPlayers.includes(name));
    const hasReference = players.some(({ name }) => name === "spiceypy" || name === "cspice");
    if (!hasReference || players.length < 2) return [];
    const originals = [...scenario.setup, ...scenario.steps];
    const steps = originals.flatMap((step) => [...this.probesOf(step), step]);
    if (steps.length === originals.length) return [];

    const stage = new Stage(scenario);
    try {
      const takes = await Promise.all(
        players.map((player) => take(player, stage.prepare(player.name, steps))),
      );
      const problems = steps.flatMap((step, index) => {
        if (originals.includes(step)) return [];
        // When SpiceyPy's own code trips over the argument, CSPICE has not been heard.
        const witnesses = witnessesOf(takes, index).filter(
          ({ player, outcome }) => player !== "spiceypy" || !("failure" in outcome) || outcome.failure.short,
        );
        return underTitle(`with an empty string, ${describeStep(step)}`, judgeAgreement(step, witnesses));
      });
      return [...abortions(takes).map((line) => `with empty strings, ${line}`), ...problems];
    } finally {
      stage.remove();
    }
  }

  private probesOf(step: Step): Step[] {
    const { routine } = step;
    if (routine === undefined || this.exemptRoutines.has(routine) || step.error || step.throws) return [];
    return step.arguments.flatMap((argument, position) => {
      const key = `${routine} ${position}`;
      if (!isText(argument) || this.tried.has(key)) return [];
      this.tried.add(key);
      return [{ ...step, arguments: step.arguments.with(position, ""), save: undefined }];
    });
  }
}

function isText(argument: Data): boolean {
  return typeof argument === "string" && (!argument.startsWith("$") || /^\$(\$|file\/)/.test(argument));
}
