import { EXAMPLES } from '../examples/index.mjs';
import { assertExample } from './support.mjs';

for (const [topic, examples] of Object.entries(EXAMPLES)) {
  describe(`examples: ${topic}`, () => {
    // An argument that is no object never gets as far as the core.
    for (const example of examples.filter(({ args }) => typeof args !== 'string'))
      it(example.name, () => assertExample(example));
  });
}
