// The page that lists the samples.
const { Escape, RenderPage } = require("./Page");

const Css = `
body {
  --muted: light-dark(#59616e, #a0a7b4);
  --accent: light-dark(#1f5fd1, #82b1ff);
  background: light-dark(#f5f6f8, #1b1d21);
  color: light-dark(#1c1f24, #e6e8ec);
  font: 15px/1.5 system-ui, sans-serif;
}
main { max-width: 880px; margin: 0 auto; padding: 64px 24px; }
h1 { margin: 0; font-size: 32px; letter-spacing: -0.02em; }
h2 { margin: 0; font-size: 16px; color: var(--accent); }
p { margin: 4px 0 0; color: var(--muted); }
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(250px, 100%), 1fr));
  gap: 12px;
  margin: 32px 0 0;
  padding: 0;
  list-style: none;
}
li { display: grid; }
a {
  display: flex;
  flex-direction: column;
  padding: 16px;
  border: 1px solid light-dark(#d9dde3, #363a42);
  border-radius: 8px;
  background: light-dark(#fff, #24272c);
  text-decoration: none;
}
a:hover { border-color: var(--accent); }
a:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
code { margin-top: auto; padding-top: 12px; color: var(--muted); font: 12px ui-monospace, monospace; }
`;

const Card = ({ name, title, description }) => `
<li><a href="/${encodeURIComponent(name)}/">
  <h2>${Escape(title)}</h2>
  <p>${Escape(description)}</p>
  <code>Samples/${Escape(name)}</code>
</a></li>`;

function RenderIndexPage(samples) {
  return RenderPage({
    title: "Lithium samples",
    head: `<style>${Css}</style>`,
    body: `<main>
<h1>Lithium samples</h1>
<p>Tools and small examples built with lithium-ts. Edit a sample's source and its page reloads.</p>
<ul>${samples.map(Card).join("")}</ul>
</main>`,
  });
}

module.exports = { RenderIndexPage };
