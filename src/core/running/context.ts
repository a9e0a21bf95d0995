import type { Source } from '../job';
import type { Context } from '../keys/context';
import type { Layout } from '../options/layout';

/** What stays the same for every step of a job. */
export interface RunContext extends Omit<Context, 'lists'> {
  layout: Layout;
  isInsisted?: boolean;
  file: Pick<Source, 'others'> & { path: string };
  /** No message will be shown, so none need be worked out. */
  isSilent?: boolean;
}
