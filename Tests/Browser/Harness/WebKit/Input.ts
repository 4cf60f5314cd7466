// Puppeteer's keyboard and mouse, as WebDriver actions.
import { setTimeout as Sleep } from "node:timers/promises";
import type { MouseClickOptions, MouseOptions } from "puppeteer-core";
import { DoubleClickTime } from "../../../../Scripts/WebKit";
import { NotAdapted, Unsupported } from "./Driver";

type Perform = (source: { type: string; id: string; actions: object[] }) => Promise<unknown>;

/** WebDriver spells these keys as consecutive private characters, from the one given. */
const KeyRuns: [first: number, names: string][] = [
  [0xe003, "Backspace Tab Clear Enter NumpadEnter Shift Control Alt Pause Escape Space PageUp PageDown End Home"],
  [0xe012, "ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete"],
  [0xe031, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Meta"],
];

function CharacterOf(key: string): string {
  const name = { "\n": "Enter", "\t": "Tab" }[key] ?? key.replace(/^(?:Key|Digit)(.)$/, (_, it) => it.toLowerCase());
  if ([...name].length === 1) return name;
  for (const [first, names] of KeyRuns) {
    const index = names.split(" ").indexOf(name);
    if (index >= 0) return String.fromCharCode(first + index);
  }
  throw NotAdapted(`key "${key}"`);
}

export class Keyboard {
  private readonly held = new Set<string>();

  constructor(private readonly perform: Perform) {}

  private async Send(type: "keyDown" | "keyUp", key: string): Promise<void> {
    if (type === "keyDown" && this.held.has(key)) throw Unsupported("repeat of a held key");
    await this.perform({ type: "key", id: "keyboard", actions: [{ type, value: CharacterOf(key) }] });
    if (type === "keyDown") this.held.add(key);
    else this.held.delete(key);
  }

  down = (key: string) => this.Send("keyDown", key);
  up = (key: string) => this.Send("keyUp", key);

  async press(key: string): Promise<void> {
    await this.down(key);
    await this.up(key);
  }

  async type(text: string): Promise<void> {
    for (const character of text) await this.press(character);
  }

  async Release(): Promise<void> {
    for (const key of this.held) await this.up(key);
  }
}

const [Down, Up] = [
  { type: "pointerDown", button: 0 },
  { type: "pointerUp", button: 0 },
];

let wheels = 0;
let lastPress = { x: NaN, y: NaN, time: 0 };

export class Mouse {
  private x = 0;
  private y = 0;
  private isDown = false;

  constructor(private readonly perform: Perform) {}

  private Send = (...actions: object[]) => this.perform({ type: "pointer", id: "mouse", actions });

  async move(x: number, y: number, { steps = 1 } = {}): Promise<void> {
    const from = { x: this.x, y: this.y };
    for (let step = 1; step <= steps; step++) {
      this.x = Math.floor(from.x + ((x - from.x) * step) / steps);
      this.y = Math.floor(from.y + ((y - from.y) * step) / steps);
      await this.Send({ type: "pointerMove", x: this.x, y: this.y, duration: 0 });
    }
  }

  /** Sends actions that begin with a press, which must not count as the second of a double click. */
  private async Press({ button = "left" }: MouseOptions, actions: object[]): Promise<void> {
    // Whichever button WebKitWebDriver 2.50 is asked to release, it releases the left one.
    if (button !== "left") throw Unsupported(`${button} mouse button`);
    const { x, y } = this;
    const wait = lastPress.time + DoubleClickTime + 20 - Date.now();
    if (wait > 0 && Math.abs(x - lastPress.x) < 8 && Math.abs(y - lastPress.y) < 8) await Sleep(wait);
    await this.Send(...actions);
    lastPress = { x, y, time: Date.now() };
  }

  async down(options: MouseOptions = {}): Promise<void> {
    await this.Press(options, [Down]);
    this.isDown = true;
  }

  async up(): Promise<void> {
    this.isDown = false;
    await this.Send(Up);
  }

  async click(x: number, y: number, options: MouseClickOptions = {}): Promise<void> {
    await this.move(x, y);
    await this.Press(options, Array.from({ length: options.count ?? 1 }, () => [Down, Up]).flat());
  }

  async wheel({ deltaX = 0, deltaY = 0 } = {}): Promise<void> {
    // The driver scrolls by the difference from a source's last turn, so each turn is a new source.
    const actions = [{ type: "scroll", x: this.x, y: this.y, deltaX, deltaY, duration: 0 }];
    await this.perform({ type: "wheel", id: `wheel-${++wheels}`, actions });
  }

  async Release(): Promise<void> {
    if (this.isDown) await this.up();
    if (this.x || this.y) await this.move(0, 0);
  }
}
