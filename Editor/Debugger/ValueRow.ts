import { Button, Element, Icon, RefreshIcon } from "../../Common";
import { FloatField, Monitor, TextField, Toggle } from "../../Fields";
import { Foldout } from "../../Layout";
import { Remember, Untracked, UseContext, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Try, UseTranslate } from "../../Utils";
import { Look, UseSample } from "./Probes";
import { InDebugger } from "./Recorder";
import { HasParts, PartsOf, SetterOf, Summary, Unwrap, type IHeld, type IPart } from "./Values";

const PageSize = 50;

/** What a body must render again for: other parts, or other values in them. */
export const SignatureOf = (parts: readonly IPart[]): unknown[] => parts.flatMap(({ name, value }) => [name, value]);

export const ValueRows = (parts: readonly IPart[]): Child =>
  parts.map((part) =>
    // Some values throw at a mere look, as a revoked proxy or another origin's window does.
    Try(
      () => ValueRow(part),
      (error) => Monitor({ value: String(error) }, { label: part.name }),
    ).Id(`${part.key}/${part.name}`),
  );

function ValueRow(part: IPart): Child {
  const { held, summary } = UseSample(
    () => {
      const held = Unwrap(part);
      return { held, summary: Summary(held.value) };
    },
    ({ held, summary }) => [held.value, summary],
  );
  const { Compute } = held;
  return Compute ? Computed(part.name, Compute) : Plain(part.name, held, summary);
}

/** A getter or a `Derive`, which runs only when the user asks. */
function Computed(name: string, compute: () => unknown): IComponent {
  const Body = (): Child => {
    const result = Remember<IPart | undefined>(undefined);
    const label = UseTranslate()("Read {name}", { name });
    const Read = (): void => {
      try {
        result.Value = { key: "", name, value: Untracked(compute) };
      } catch (error) {
        result.Value = { key: "", name, value: error };
      }
    };
    const shown = result.Value ? ValueRows([result.Value]) : Monitor({ value: "…" }, { label: name });
    return Element("div", { class: computedLook }, shown, Button(Read, Icon(RefreshIcon), { variant: "ghost", label }));
  };
  return WithState(Body, { name: "Computed" });
}

/** A foldout for an object, and a field for anything else. */
function Plain(label: string, held: IHeld, summary: string): Child {
  const { value } = held;
  const Set = Untracked(() => SetterOf(held));
  const probes = UseContext(InDebugger);
  const Translate = UseTranslate();
  if (HasParts(value)) {
    const header = Element("span", label, Element("span", { class: summaryLook }, summary));
    const Body = (): Child => {
      const open = Remember(false);
      // A closed foldout keeps its content, which would go on being probed.
      return Foldout(header, open.Value && Parts(held), { open }).WithClasses(foldoutLook);
    };
    return WithState(Body, { name: "Object" });
  }
  if (!Set || !(value == null || /number|string|boolean/.test(typeof value)))
    return Monitor({ value: summary }, { label });

  // The row's own parent must look again at once, or the field would go back to the old value until the next look.
  const onValueChanged = (next: unknown): void => {
    Set(next);
    Look(probes);
  };
  if (typeof value === "number") return FloatField({ value, onValueChanged }, { label });
  if (typeof value === "boolean") return Toggle({ value, onValueChanged }, { label });
  if (typeof value === "string") {
    return TextField({ value, onValueChanged }, { label, delayed: true, multiline: value.includes("\n") }).Id("text");
  }
  return TextField(
    { value: summary, onValueChanged: (text) => onValueChanged(JSON.parse(text)) },
    { label, delayed: true, validate: (text) => !IsJson(text) && Translate('Enter JSON, such as 1, true or "text".') },
  );
}

function Parts(held: IHeld): IComponent {
  const Body = (): Child => {
    const limit = Remember(PageSize);
    const count = limit.Value;
    const parts = UseSample(() => PartsOf(held, count + 1), SignatureOf);
    const Translate = UseTranslate();
    return [
      ValueRows(parts.slice(0, count)),
      !parts.length && Element("span", { class: summaryLook }, Translate("Empty")),
      parts.length > count && Button(() => (limit.Value += PageSize), Translate("Show more")),
    ];
  };
  return WithState(Body, { name: "Parts" });
}

function IsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const foldoutLook = BaseSheet({ "--li-foldout-header": "none" });

const summaryLook = BaseSheet({ marginInlineStart: 6, color: Theme.Muted, fontWeight: 400 });

// The button lies over the end of the row, so that the labels stay in their column.
const computedLook = BaseSheet({
  position: "relative",
  "&>button": { position: "absolute", top: 0, insetInlineEnd: 0 },
});
