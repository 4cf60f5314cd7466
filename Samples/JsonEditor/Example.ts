/** What the editor shows until a file is opened. */
export const Example = `{
  // Comments, spacing and key order are saved as they are.
  "title": "Lighthouse Keeper",
  "id": 18446744073709551615, // Too long for a JavaScript number, and kept to the digit.
  "released": false,
  "publisher": null,
  "intro": "The lamp has gone out.\\nThe ships are still coming.",
  "window": {
    "size": [1280, 720],
    "scale": 1.50,
    "background": "#1b2a4a",
    "vsync": true
  },
  "levels": [
    {
      "name": "Harbour",
      "fog": 0.15,
      "ships": 3
    },
    {
      "name": "The Narrows",
      "fog": 0.8, // Hard to see anything.
      "ships": 12
    }
  ],
  "mods": []
}
`;
