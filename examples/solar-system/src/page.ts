/** Small helpers over the DOM. Text from kernels and errors only ever becomes text nodes. */

export function byId<Element extends HTMLElement = HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Fills `group` with one button per choice, and makes the choice named `initial`. */
export function offerChoices<Value>(
  group: HTMLElement,
  choices: Record<string, Value>,
  initial: string,
  onChoose: (value: Value) => void,
): void {
  function choose(label: string): void {
    for (const button of group.children) button.ariaPressed = String(button.textContent === label);
    onChoose(choices[label]);
  }
  for (const label of Object.keys(choices)) {
    group.appendChild(element("button", "", label)).addEventListener("click", () => choose(label));
  }
  choose(initial);
}

/** Clears a canvas and gives a context that draws in CSS pixels at the screen's full resolution. */
export function freshContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = `12px ${getComputedStyle(canvas).fontFamily}`;
  return context;
}

/** Wraps `work` so that one run is under way at a time, and requests made meanwhile become one more. */
export function oneAtATime(work: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await work().catch(onError);
    }
    running = false;
  };
}
