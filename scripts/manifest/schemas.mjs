// The JSON Schemas for settings and keybindings, from the one schema in src/core/options.
import { toJsonSchema } from '@valibot/to-json-schema';
import { COMMANDS } from '../../src/commands/table.ts';
import { by, keySchema, templateEntries } from '../../src/core/keys/key.ts';
import { BUILT_IN_FILE_TEMPLATES, fileTemplateSchema } from '../../src/core/templates/stored.ts';
import { layoutEntries } from '../../src/core/options/layout.ts';
import { options } from '../../src/core/options/parts.ts';
import { argumentsSchema, recipeSchema, runArgumentsSchema, stepSchema } from '../../src/core/steps/recipe.ts';
import { PLAIN_SETTINGS } from '../../src/core/options/settings.ts';
import { OPS, STEPS } from '../../src/core/steps/index.ts';

function convert(schema) {
  const converted = toJsonSchema(schema);
  delete converted.$schema;
  return converted;
}

/** Settings schemas cannot use $ref, so `by` and the layout stand once, beside the options of each step. */
function stepsSchema() {
  const layout = convert(options(layoutEntries)).properties;
  const shared = Object.fromEntries(Object.keys(layout).map((name) => [name, {}]));
  const optionsOf = (op) => {
    const { properties, required } = convert(stepSchema(op));
    const own = { ...properties, ...shared, op: {}, ...(properties.by && { by: {} }) };
    return {
      if: { properties: { op: { const: op } }, required: ['op'] },
      then: { properties: own, required, additionalProperties: false },
    };
  };
  return {
    type: 'object',
    required: ['op'],
    properties: {
      op: { enum: OPS, enumDescriptions: OPS.map((op) => STEPS[op].about), description: 'The step.' },
      by: convert(by),
      ...layout,
    },
    allOf: OPS.map(optionsOf),
    defaultSnippets: [{ label: 'A step', body: { op: '$1' } }],
  };
}

function withSteps(schema) {
  const converted = convert(schema);
  converted.properties.steps.items = stepsSchema();
  return converted;
}

export function settingsSchemas() {
  const collection = (description, entries, ...snippets) => ({
    type: 'object',
    default: {},
    markdownDescription: `${description} \`null\` hides an entry from another settings file.`,
    additionalProperties: { anyOf: [...entries, { type: 'null' }] },
    defaultSnippets: snippets,
  });
  const settings = {
    templates: collection(
      'Your own orders for **Sort by Template**. `"stages": ["plan", "build", "done"]` orders a list, and `"locales": { "files": "**/locales/*.json", "like": "en.json" }` gives files the order of another.',
      [
        convert(templateEntries),
        { ...convert(keySchema), required: ['template'] },
        { ...convert(fileTemplateSchema), oneOf: [{ required: ['at'] }, { required: ['like'] }] },
      ],
      { label: 'A template', body: { '${1:status}': ['${2:open}', '${3:done}'] } },
      {
        label: 'A template for files',
        body: { '${1:service}': { files: '${2:deploy/*.yaml}', at: { '': ['${3:name}', '...sorted'] } } },
      },
      {
        label: 'Files like another',
        body: { '${1:locales}': { files: '${2:**/locales/*.json}', like: '${3:en.json}' } },
      },
      ...Object.entries(BUILT_IN_FILE_TEMPLATES).map(([name, template]) => ({
        label: `A copy of ${name}`,
        // In a snippet, a dollar sign opens a placeholder.
        bodyText: JSON.stringify({ [name]: template }).replace(/[$\\]/g, '\\$&'),
      })),
    ),
    recipes: collection(
      'Several steps under one name, which then shows in the menu. `"tidy": { "steps": [{ "op": "dedupe" }, { "op": "sort" }] }` removes duplicates and then sorts. **Save Last as Recipe** writes one for you.',
      [withSteps(recipeSchema)],
      {
        label: 'A recipe',
        body: { '${1:tidy}': { steps: [{ op: 'dedupe' }, { op: 'sort' }] } },
      },
    ),
  };
  for (const [name, { schema, fallback }] of Object.entries(PLAIN_SETTINGS))
    settings[name] = { ...convert(schema), default: fallback };
  return Object.fromEntries(
    Object.entries(settings).map(([name, schema], order) => [
      `lineup.${name}`,
      // A keybinding's condition sees only the window's settings.
      { ...schema, scope: name === 'defaultKeys' ? 'window' : 'language-overridable', order },
    ]),
  );
}

/** Adds to VS Code's own schema of keybindings.json what each command's `args` may hold. */
export function keybindingsSchema() {
  const key = convert(keySchema);
  const rule = (ids, args) => ({
    if: { properties: { command: { enum: ids.map((id) => `lineup.${id}`) } }, required: ['command'] },
    then: { properties: { args } },
  });
  const rules = OPS.flatMap((op) => {
    const ids = COMMANDS.filter((command) => command.op === op && !command.isMenuOnly).map(({ id }) => id);
    return ids.length > 0 ? [rule(ids, convert(argumentsSchema(op)))] : [];
  });
  const runArguments = withSteps(runArgumentsSchema);
  const marking = rule(['keepInOrder'], { anyOf: [convert(argumentsSchema('sort')), runArguments] });
  const schema = { items: { allOf: [...rules, rule(['run'], runArguments), marking] } };
  const written = JSON.stringify(key.properties);
  const shared = JSON.parse(JSON.stringify(schema), (_, value) =>
    JSON.stringify(value?.properties) === written
      ? { $ref: '#/definitions/key', description: value.description }
      : value,
  );
  return { $schema: 'http://json-schema.org/draft-07/schema#', definitions: { key }, ...shared };
}
