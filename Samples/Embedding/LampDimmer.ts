import * as Fields from "lithium-ts/Fields";
import { ComposableElement, Remember, type IComponent } from "lithium-ts/Runtime";

/** `<lamp-dimmer label="Key">`: any page can use it, with or without a framework. */
export class LampDimmer extends ComposableElement {
  static observedAttributes = ["label"];

  protected Layout(): IComponent {
    const power = Remember(60);
    return Fields.IntSlider(power, { label: this.Attribute("label") ?? "Lamp", min: 0, max: 100, unit: "%" });
  }
}
