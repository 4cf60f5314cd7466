/** Stands for a page that other code owns: plain DOM, with two areas that it lends out. */
export function BuildHostPage(): { panel: HTMLElement; statusBar: HTMLElement } {
  const panel = document.createElement("main");
  const statusBar = document.createElement("footer");
  const ownText = document.createElement("span");
  ownText.textContent = "This status bar belongs to the page.";
  statusBar.append(ownText);
  document.body.append(panel, statusBar);

  document.body.style.cssText = "display: grid; grid-template-rows: 1fr auto";
  ownText.style.cssText = "flex: 1";
  statusBar.style.cssText =
    "display: flex; align-items: center; min-height: 44px; padding: 0 24px; " +
    "background: #3b2a5a; color: white; color-scheme: dark; font: italic 15px serif";
  return { panel, statusBar };
}
