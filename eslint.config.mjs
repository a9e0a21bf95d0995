import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (message, ...group) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] });

export default typescript.config(
  { ignores: ['dist', 'out', '.vscode-test', 'samples'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'prefer-const': 'error', 'no-control-regex': 'off' } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/method-signature-style': 'error',
      'no-new-func': 'error',
    },
  },
  // Imports point one way: commands → editor → core.
  {
    files: ['src/core/**'],
    rules: {
      ...forbid(
        'The core knows nothing of the editor or of Node.',
        'vscode',
        'node:*',
        '**/editor/**',
        '**/commands/**',
      ),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'self', 'setTimeout', 'fetch'],
    },
  },
  {
    files: ['src/core/{util,options,scan,lists,document,keys,scope,steps,write}/**'],
    rules: forbid(
      'Shared code knows no single language, and nothing of the editor or of Node.',
      '**/languages',
      '**/languages/**',
      'vscode',
      'node:*',
      '**/editor/**',
      '**/commands/**',
    ),
  },
  { files: ['src/editor/**'], rules: forbid('The editor layer serves the commands.', '**/commands/**') },
  { files: ['src/commands/**'], rules: forbid('Go through src/editor.', 'vscode', 'node:*') },
);
