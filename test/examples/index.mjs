// One set of examples, replayed on the core and in the editor. contract/ holds the samples of the public contract.
import code from './code.mjs';
import jobs from './contract/jobs.mjs';
import keys from './contract/keys.mjs';
import limits from './contract/limits.mjs';
import contractPointing from './contract/pointing.mjs';
import structure from './contract/structure.mjs';
import pointing from './pointing.mjs';
import steps from './steps.mjs';
import tables from './tables.mjs';
import values from './values.mjs';

export const EXAMPLES = {
  jobs,
  keys,
  values,
  steps,
  structure,
  code,
  tables,
  pointing: [...contractPointing, ...pointing],
};

/** These need the editor's worker. */
export const LIMITS = limits;
