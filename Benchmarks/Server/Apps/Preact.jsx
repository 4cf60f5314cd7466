/** @jsxImportSource preact */
import { renderToString } from "preact-render-to-string";

const TableRow = ({ row }) => (
  <tr>
    <td class="id">{row.id}</td>
    <td class="label">
      <a onClick={() => row.id}>{row.label}</a>
    </td>
    <td class="actions">
      <span class="icon" aria-hidden="true" />
    </td>
  </tr>
);

export const Render = (rows) =>
  renderToString(
    <tbody>
      {rows.map((row) => (
        <TableRow key={row.id} row={row} />
      ))}
    </tbody>,
  );
