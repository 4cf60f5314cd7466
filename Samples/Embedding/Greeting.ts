import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { OnInit, Remember, WithState, type IComponent } from "lithium-ts/Runtime";

/** Both sides render this. A server runs no `OnInit`, so its HTML says that it is waiting. */
export const Greeting = (): IComponent =>
  WithState(() => {
    const name = Remember("");
    const isAlive = Remember(false);
    OnInit(() => (isAlive.Value = true));
    return Layout.Col(
      Fields.TextField(name, { label: "Name" }),
      Common.Element("output", isAlive.Value ? `Hello, ${name.Value || "stranger"}.` : "Only HTML so far."),
    ).WithStyle({ gap: 4 });
  });
