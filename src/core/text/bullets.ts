/** What opens an item of a list in notes or Markdown: `-`, `*`, `+`, `1.` or `1)`. */
export const BULLET = /[-*+]|\d{1,9}[.)]/;
