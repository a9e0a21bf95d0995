/** A stretch of a text, or of a document's lines; `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}
