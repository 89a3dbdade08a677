import { readFileSync } from 'node:fs';

const LISTS = ['tags', 'globalAttributes', 'valueSets', 'properties', 'atDirectives'];

function firstSentence(description) {
  const text = description?.value ?? description;
  return text?.split(/(?<=[a-z)`]{2}\.)\s+(?=[A-Z])|\n/)[0];
}

function slim({ name, description, attributes, descriptors, values, valueSet }) {
  return {
    name,
    description: firstSentence(description),
    attributes: attributes?.map(slim),
    descriptors: descriptors?.map(slim),
    values: values?.map((value) => ({ name: value.name })),
    valueSet,
  };
}

/** Completion needs a tenth of VS Code's HTML and CSS data. Each list is parsed when first read. */
export const webData = {
  name: 'web-data',
  setup(builder) {
    builder.onLoad({ filter: /web-custom-data[\\/]data[\\/].*\.json$/ }, ({ path }) => {
      const data = JSON.parse(readFileSync(path, 'utf8'));
      const getters = LISTS.filter((list) => data[list]).map((list) => {
        const json = JSON.stringify(JSON.stringify(data[list].map(slim)));
        return `get ${list}() { return (parsed.${list} ??= JSON.parse(${json})); }`;
      });
      return { contents: `const parsed = {}; export default { ${getters.join(', ')} };`, loader: 'js' };
    });
  },
};
