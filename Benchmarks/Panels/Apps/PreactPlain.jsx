// No memoisation: a new render of the root runs every counter.
/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import { styles } from "../Data.ts";
import { counterStyle, MountPanel } from "./PreactPanel.jsx";

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return (
    <div style={counterStyle}>
      <span style={styles.name}>{name}</span>
      <button style={styles.value} onClick={() => setCount(count + 1)}>
        {count}
      </button>
    </div>
  );
}

MountPanel(Counter);
