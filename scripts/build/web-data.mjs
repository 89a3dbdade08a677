import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';

const LISTS = ['tags', 'globalAttributes', 'valueSets', 'properties', 'atDirectives'];

const UNPACKING = `const parsed = {};
const unpack = (packed) => JSON.parse(require('node:zlib').brotliDecompressSync(Buffer.from(packed, 'base64')));`;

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

/** Completion needs a tenth of VS Code's HTML and CSS data. Each list is unpacked when first read. */
export const webData = {
  name: 'web-data',
  setup(builder) {
    builder.onLoad({ filter: /web-custom-data[\\/]data[\\/].*\.json$/ }, ({ path }) => {
      const data = JSON.parse(readFileSync(path, 'utf8'));
      const getters = LISTS.filter((list) => data[list]).map((list) => {
        const packed = brotliCompressSync(JSON.stringify(data[list].map(slim))).toString('base64');
        return `get ${list}() { return (parsed.${list} ??= unpack('${packed}')); }`;
      });
      return { contents: `${UNPACKING} export default { ${getters.join(', ')} };`, loader: 'js' };
    });
  },
};
