// Memoised counters. `shouldComponentUpdate` does what `memo` does, without the cost of preact/compat.
/** @jsxImportSource preact */
import { Component } from "preact";
import { counterStyle, MountPanel } from "./PreactPanel.jsx";
import { styles } from "../Data.ts";

class Counter extends Component {
  state = { count: 0 };
  raise = () => this.setState({ count: this.state.count + 1 });

  shouldComponentUpdate(props, state) {
    return props.name !== this.props.name || state.count !== this.state.count;
  }

  render({ name }, { count }) {
    return (
      <div style={counterStyle}>
        <span style={styles.name}>{name}</span>
        <button style={styles.value} onClick={this.raise}>
          {count}
        </button>
      </div>
    );
  }
}

MountPanel(Counter);
