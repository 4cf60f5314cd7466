// The time between the two presses of a chord. The second is heard on the window, on its way in, and goes no further,
// so no shortcut or handler of the app's can take it too.
import {
  IsComposing,
  IsTyping,
  PressedShortcut,
  ShortcutFit,
  ShortcutText,
  TypedCharacter,
  UseTranslate,
} from "../Utils";
import type { IHolder } from "./InForce";
import { ShowNotice } from "./Notice";

/** A way to finish a chord. */
export interface IEnding {
  readonly keys: string;
  readonly run: (event: KeyboardEvent) => void;
}

/** How long a chord waits for its second press, and how long word of its failure stays, in milliseconds. */
const WaitTime = 3000;
const NoticeTime = 2500;

/** The latest chord, until nothing of it is left. */
let current: { holder: IHolder; Stop(): void } | undefined;

/** Ends the chord that a scope is waiting on, and takes away what it said. */
export function DropChord(holder: IHolder): void {
  if (current?.holder === holder) current.Stop();
}

const IsModifier = ({ key }: KeyboardEvent): boolean => /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Fn)$/.test(key);

function Swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function BeginChord(holder: IHolder, focused: HTMLElement, first: string, endings: readonly IEnding[]): void {
  current?.Stop();
  const { scope } = holder;
  const view = focused.ownerDocument.defaultView!;
  const Translate = scope.Read(UseTranslate);
  const stops: (() => void)[] = [];
  let hide: (() => void) | undefined;

  const Say = (text?: string, shortcut = first): void => {
    const said = text && Translate(text, { keys: ShortcutText(shortcut, Translate) });
    hide?.();
    hide = holder.Tell(said) || !said ? undefined : ShowNotice(focused, said);
  };
  const StopWaiting = (): void => stops.splice(0).forEach((stop) => stop());
  const Stop = (): void => {
    StopWaiting();
    current = undefined;
    Say();
  };
  const After = (time: number, action: () => void): void => {
    const timer = setTimeout(() => scope.Run(action), time);
    stops.push(() => clearTimeout(timer));
  };
  const HearKeys = (handler: (event: KeyboardEvent) => void): unknown =>
    stops.push(scope.On(view, "keydown", handler, { capture: true }));
  const Fail = (text: string, shortcut?: string): void => {
    StopWaiting();
    Say(text, shortcut);
    After(NoticeTime, Stop);
  };
  const GiveUp = (): void => Fail("{keys} was not finished, so nothing ran.");

  const Second = (event: KeyboardEvent): void => {
    if (IsModifier(event)) return;
    if (event.repeat) return Swallow(event);
    if (IsComposing(event)) return GiveUp();
    const best = Math.max(...endings.map(({ keys }) => ShortcutFit(event, keys)));
    const ending = best > 0 ? endings.find(({ keys }) => ShortcutFit(event, keys) === best) : undefined;
    if (!ending && IsTyping(event) && TypedCharacter(event)) {
      // The user has gone on typing, and loses no character.
      event.stopImmediatePropagation();
      return GiveUp();
    }
    Swallow(event);
    const pressed = PressedShortcut(event);
    if (ending) {
      StopWaiting();
      Say();
    } else if (!pressed || event.key === "Escape") GiveUp();
    else Fail("{keys} is no command.", `${first} ${pressed}`);
    // For as long as the key is held, it is still the chord's.
    let isHeld = true;
    HearKeys((later) => {
      isHeld &&= later.repeat;
      if (!isHeld) return ending && Stop();
      Swallow(later);
      ending?.run(later);
    });
    ending?.run(event);
  };

  current = { holder, Stop };
  HearKeys(Second);
  stops.push(
    scope.On(view, "pointerdown", GiveUp, { capture: true }),
    scope.On(view, "blur", GiveUp, { capture: true }),
  );
  After(WaitTime, GiveUp);
  Say("{keys} was pressed. Waiting for the second key…");
}
