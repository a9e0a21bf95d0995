// One set of examples, replayed on the core and in the editor.
import code from './code.mjs';
import conflicts from './conflicts.mjs';
import stable from './stable.mjs';
import cursor from './cursor.mjs';
import data from './data.mjs';
import dates from './dates.mjs';
import duplicates from './duplicates.mjs';
import { directives, embedded } from './embedded.mjs';
import fileTemplates from './fileTemplates.mjs';
import fragments from './fragments.mjs';
import keepSorted from './keepSorted.mjs';
import marked from './marked.mjs';
import lists from './lists.mjs';
import mappings from './mappings.mjs';
import sections from './sections.mjs';
import habits from './habits.mjs';
import headings from './headings.mjs';
import whichList from './whichList.mjs';
import groups from './groups.mjs';
import inline from './inline.mjs';
import items from './items.mjs';
import jobs from './jobs.mjs';
import formats from './formats.mjs';
import meaning from './meaning.mjs';
import names from './names.mjs';
import locales from './locales.mjs';
import limits from './limits.mjs';
import markdown from './markdown.mjs';
import matching from './matching.mjs';
import options from './options.mjs';
import order from './order.mjs';
import places from './places.mjs';
import pointing from './pointing.mjs';
import recipes from './recipes.mjs';
import selections from './selections.mjs';
import steps from './steps.mjs';
import tables from './tables.mjs';
import target from './target.mjs';
import templates from './templates.mjs';
import unwatched from './unwatched.mjs';
import values from './values.mjs';

export const EXAMPLES = {
  order,
  places,
  values,
  dates,
  templates,
  groups,
  duplicates,
  matching,
  steps,
  jobs,
  recipes,
  options,
  selections,
  items,
  inline,
  cursor,
  data,
  code,
  markdown,
  tables,
  formats,
  meaning,
  stable,
  conflicts,
  embedded,
  directives,
  names,
  pointing,
  lists,
  target,
  habits,
  whichList,
  headings,
  sections,
  mappings,
  fileTemplates,
  locales,
  unwatched,
  fragments,
  marked,
  keepSorted,
};

/** These need the editor's worker. */
export const LIMITS = limits;
