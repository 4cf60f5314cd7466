// The HTML page that hosts a sample or a browser test.

/** Served as /page.css rather than inline, so that the page also works under a strict Content-Security-Policy. */
const PageCss = "html, body { height: 100%; margin: 0; }\n";

const Escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {{ title: string, script?: string, head?: string, body?: string }} parts `head` and `body` are markup. */
function RenderPage({ title, script, head = "", body = "" }) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${Escape(title)}</title>
<link rel="stylesheet" href="/page.css">
${script ? `<script defer src="${Escape(script)}"></script>` : ""}${head}
</head>
<body>${body}</body></html>`;
}

module.exports = { PageCss, Escape, RenderPage };
