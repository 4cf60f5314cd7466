// The smallest app with state and a handler.
import { Element } from "lithium-ts/Common";
import { Mount, Remember, WithState } from "lithium-ts/Runtime";

const Counter = WithState(() => {
  const count = Remember(0);
  return Element("button", { onClick: () => count.Value++ }, `Clicked ${count.Value} times`);
});

Mount(Counter, document.body);
