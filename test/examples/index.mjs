// One set of examples, replayed on the core and in the editor.
import badArguments from './commands/arguments.mjs';
import count from './commands/count.mjs';
import dedupe from './commands/dedupe.mjs';
import group from './commands/group.mjs';
import keepInOrder from './commands/keepInOrder.mjs';
import matching from './commands/matching.mjs';
import otherLists from './commands/otherLists.mjs';
import otherSteps from './commands/otherSteps.mjs';
import run from './commands/run.mjs';
import sort from './commands/sort.mjs';
import sortByDate from './commands/sortByDate.mjs';
import sortByExample from './commands/sortByExample.mjs';
import sortByKey from './commands/sortByKey.mjs';
import sortBySuffix from './commands/sortBySuffix.mjs';
import sortByTemplate from './commands/sortByTemplate.mjs';
import sortByType from './commands/sortByType.mjs';
import sortFile from './commands/sortFile.mjs';
import sortFileLike from './commands/sortFileLike.mjs';
import sortKeys from './commands/sortKeys.mjs';
import sortList from './commands/sortList.mjs';
import sortListOrders from './commands/sortListOrders.mjs';
import sortMarked from './commands/sortMarked.mjs';
import sortMarkedKeepSorted from './commands/sortMarkedKeepSorted.mjs';
import sortSections from './commands/sortSections.mjs';
import sortSelections from './commands/sortSelections.mjs';
import sortWithinLine from './commands/sortWithinLine.mjs';
import c from './languages/c.mjs';
import css from './languages/css.mjs';
import documents from './languages/documents.mjs';
import elixir from './languages/elixir.mjs';
import go from './languages/go.mjs';
import guessed from './languages/guessed.mjs';
import hcl from './languages/hcl.mjs';
import ini from './languages/ini.mjs';
import javascript from './languages/javascript.mjs';
import json from './languages/json.mjs';
import jvm from './languages/jvm.mjs';
import listFiles from './languages/listFiles.mjs';
import logs from './languages/logs.mjs';
import lua from './languages/lua.mjs';
import markdown from './languages/markdown.mjs';
import markup from './languages/markup.mjs';
import nix from './languages/nix.mjs';
import perl from './languages/perl.mjs';
import php from './languages/php.mjs';
import python from './languages/python.mjs';
import ruby from './languages/ruby.mjs';
import rust from './languages/rust.mjs';
import schemas from './languages/schemas.mjs';
import several from './languages/several.mjs';
import shell from './languages/shell.mjs';
import sql from './languages/sql.mjs';
import tables from './languages/tables.mjs';
import toml from './languages/toml.mjs';
import translations from './languages/translations.mjs';
import yaml from './languages/yaml.mjs';

export const EXAMPLES = {
  badArguments,
  count,
  dedupe,
  group,
  keepInOrder,
  matching,
  otherLists,
  otherSteps,
  run,
  sort,
  sortByDate,
  sortByExample,
  sortByKey,
  sortBySuffix,
  sortByTemplate,
  sortByType,
  sortFile,
  sortFileLike,
  sortKeys,
  sortList,
  sortListOrders,
  sortMarked,
  sortMarkedKeepSorted,
  sortSections,
  sortSelections,
  sortWithinLine,
  c,
  css,
  documents,
  elixir,
  go,
  guessed,
  hcl,
  ini,
  javascript,
  json,
  jvm,
  listFiles,
  logs,
  lua,
  markdown,
  markup,
  nix,
  perl,
  php,
  python,
  ruby,
  rust,
  schemas,
  several,
  shell,
  sql,
  tables,
  toml,
  translations,
  yaml,
};

export { default as LIMITS } from './limits.mjs';
