// Templates that give each mapping of a file an order of its own.
import * as v from 'valibot';
import attributes from './builtIn/attributes.json';
import cargo from './builtIn/cargo.json';
import compose from './builtIn/compose.json';
import css from './builtIn/css.json';
import kubernetes from './builtIn/kubernetes.json';
import members from './builtIn/members.json';
import openapi from './builtIn/openapi.json';
import packageJson from './builtIn/packageJson.json';
import pyproject from './builtIn/pyproject.json';
import vueAttributes from './builtIn/vueAttributes.json';
import workflow from './builtIn/workflow.json';
import { fileOrderEntries } from '../keys/key';
import { FILE_TEMPLATE_NAMES, namesFileTemplate, withinTemplate } from '../keys/templates';
import { anyText, arrayOf, check, either, optional, options, someText } from '../options/parts';
import { isKnownLocale } from '../options/settings';
import { Refusal } from '../util/refusal';
import { quote } from '../util/wording';

export const fileTemplateSchema = options({
  description: optional(anyText, 'Shown beside the name in Sort by Template.'),
  files: optional(
    either([someText, arrayOf(someText, 'globs')], 'a glob or a list of globs'),
    'The files that it is for, from the workspace folder. A glob without a slash fits a name in any folder, and one that opens with "!" leaves files out.',
  ),
  has: optional(
    arrayOf(either([someText, arrayOf(someText, 'keys')], 'a list of keys'), 'keys'),
    'Top-level keys that such a file must have. Of a list of them, any one will do.',
  ),
  ...fileOrderEntries,
  locale: optional(someText, 'The language whose alphabet orders its sorted entries. Left out, "lineup.locale".'),
  staysFirst: optional(someText, 'A top-level key that stays first in a file that opens with it.'),
  variants: optional(
    arrayOf(someText, 'names'),
    'Other templates, each of which stands in for this one in its own files.',
  ),
  like: optional(
    someText,
    'Another file whose order it takes, from the folder of the file being sorted. It may hold ${fileBasename}.',
  ),
});
export type FileTemplate = v.InferOutput<typeof fileTemplateSchema>;

/** Teams keep files in these orders, so none may change once released. */
export const BUILT_IN_FILE_TEMPLATES = {
  ...{ packageJson, css, vueAttributes, attributes, members },
  ...{ workflow, compose, kubernetes, openapi, cargo, pyproject },
} satisfies Record<(typeof FILE_TEMPLATE_NAMES)[number], unknown> as Record<string, FileTemplate>;

/** The setting's entry, or else the built-in one, if it is a template for files. It may be faulty. */
export function storedFileTemplate(
  name: string,
  templates: Record<string, unknown>,
): Record<string, unknown> | undefined {
  if (!namesFileTemplate(name, templates)) return undefined;
  return (Object.hasOwn(templates, name) ? templates : BUILT_IN_FILE_TEMPLATES)[name] as Record<string, unknown>;
}

/** Nothing if the name is not that of a template for files. It refuses a faulty one. */
export function fileTemplateNamed(name: string, templates: Record<string, unknown>): FileTemplate | undefined {
  const stored = storedFileTemplate(name, templates);
  if (!stored || !Object.hasOwn(templates, name)) return stored;
  return withinTemplate(name, () => {
    const template = check(fileTemplateSchema, stored, 'A template');
    if ((template.at === undefined) === (template.like === undefined))
      throw new Refusal('It needs either "at" or "like".');
    if (template.like !== undefined && (template.of ?? 'keys') !== 'keys')
      throw new Refusal('"like" orders only keys, so leave out "of".');
    if (template.locale !== undefined && !isKnownLocale(template.locale))
      throw new Refusal(`Its "locale" is ${quote(template.locale)}, which is not a known language.`);
    return template;
  });
}
