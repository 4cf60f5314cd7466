// Keyed rows that skip equal props. `shouldComponentUpdate` does what `memo` does, without the cost of preact/compat.
/** @jsxImportSource preact */
import { Component, render } from "preact";
import { NextRows } from "../Data.ts";

class TableRow extends Component {
  select = () => this.props.onSelect(this.props.row);
  remove = () => this.props.onRemove(this.props.row);

  shouldComponentUpdate(next) {
    return next.row !== this.props.row || next.isSelected !== this.props.isSelected;
  }

  render({ row, isSelected }) {
    return (
      <tr class={isSelected ? "selected" : undefined}>
        <td class="id">{row.id}</td>
        <td class="label">
          <a onClick={this.select}>{row.label}</a>
        </td>
        <td class="actions">
          <a onClick={this.remove}>
            <span class="icon" aria-hidden="true" />
          </a>
        </td>
        <td class="rest" />
      </tr>
    );
  }
}

const Action = ({ id, text, onClick }) => (
  <button id={id} onClick={onClick}>
    {text}
  </button>
);

class App extends Component {
  state = { rows: [], selectedId: 0 };

  create = () => this.setState({ rows: NextRows(1000) });
  createMany = () => this.setState({ rows: NextRows(10000) });
  append = () => this.setState({ rows: this.state.rows.concat(NextRows(1000)) });
  clear = () => this.setState({ rows: [] });
  select = (row) => this.setState({ selectedId: row.id });
  remove = (row) => this.setState({ rows: this.state.rows.toSpliced(this.state.rows.indexOf(row), 1) });

  update = () => {
    const rows = this.state.rows.slice();
    for (let index = 0; index < rows.length; index += 10) {
      rows[index] = { id: rows[index].id, label: rows[index].label + " !" };
    }
    this.setState({ rows });
  };

  swap = () => {
    if (this.state.rows.length < 999) return;
    const rows = this.state.rows.slice();
    [rows[1], rows[998]] = [rows[998], rows[1]];
    this.setState({ rows });
  };

  render() {
    const { rows, selectedId } = this.state;
    return (
      <div>
        <Action id="create" text="Create 1,000" onClick={this.create} />
        <Action id="create-many" text="Create 10,000" onClick={this.createMany} />
        <Action id="append" text="Append 1,000" onClick={this.append} />
        <Action id="update" text="Update every tenth" onClick={this.update} />
        <Action id="swap" text="Swap" onClick={this.swap} />
        <Action id="clear" text="Clear" onClick={this.clear} />
        <table>
          <tbody>
            {rows.map((row) => (
              <TableRow
                key={row.id}
                row={row}
                isSelected={row.id === selectedId}
                onSelect={this.select}
                onRemove={this.remove}
              />
            ))}
          </tbody>
        </table>
      </div>
    );
  }
}

render(<App />, document.getElementById("app"));
