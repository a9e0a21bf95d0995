/** One way to write a comment. Without a closer, it runs to the end of its line. */
export interface Comment {
  opener: string;
  closer?: string;
}

/** Whether a comment that opens so describes the one thing below it, as those with `/**` and `///` do. */
export function isDocumentation(comment: string): boolean {
  return /^(?:\/\*\*|\/\/\/|---)(?![*/=-])/.test(comment);
}
