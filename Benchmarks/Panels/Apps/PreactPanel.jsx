// What the two Preact apps share: everything but the counter.
/** @jsxImportSource preact */
import { render } from "preact";
import { useState } from "preact/hooks";
import { sections, styles } from "../Data.ts";

// Rows and columns are bare elements with styles merged ahead of time, which is Preact's cheapest way to have them.
const row = { display: "flex", flexDirection: "row" };
const col = { display: "flex", flexDirection: "column" };
const rootStyle = { ...col, ...styles.root };
const sectionStyle = { ...col, ...styles.section };
const lineStyle = { ...row, ...styles.line };
export const counterStyle = { ...row, ...styles.counter };

export function MountPanel(Counter) {
  const Line = (names) => (
    <div style={lineStyle}>
      {names.map((name) => (
        <Counter key={name} name={name} />
      ))}
    </div>
  );
  const Section = (lines) => <div style={sectionStyle}>{lines.map(Line)}</div>;

  function Panel() {
    const [isShown, setShown] = useState(false);
    const [revision, setRevision] = useState(0);
    return (
      <div style={rootStyle}>
        <div style={row}>
          <button id="toggle" onClick={() => setShown(!isShown)}>
            Toggle
          </button>
          <button id="revise" onClick={() => setRevision(revision + 1)}>{`Revision ${revision}`}</button>
        </div>
        {isShown && sections.map(Section)}
      </div>
    );
  }

  render(<Panel />, document.getElementById("app"));
}
