/** One way to write a comment. Without a closer, it runs to the end of its line. */
export interface Comment {
  opener: string;
  closer?: string;
}
