// What a language's file declares.
import type { Span } from '../text/span';
import type { View } from './list';
import type { ItemReader } from './siblings';

/** What a command tells a reader. */
export interface Request {
  view: View;
  /** The user asked for blocks, whatever the file is. */
  wantsBlocks: boolean;
  /** The lines that the user says are the header; detected if left out. */
  header?: Span;
  /** The fields that the keys name, and their delimiter. */
  wantedNames: string[];
  delimiter?: string;
}

export interface Language {
  name: string;
  /** Without the dot, and parted by spaces. */
  extensions: string;
  /** VS Code's language ids, likewise. */
  ids: string;
  /** Tried on the name in lower case. */
  fileNames?: RegExp;
  reader: (lines: string[], request: Request) => ItemReader;
  /** The part of a line that holds its items, where that is not all of it. */
  lineContent?: (text: string) => Span & { isCode: boolean };
  /** A last look at the whole result, for faults that no single list can see. It may refuse. */
  check?: (before: string[], after: string[]) => void;
}
