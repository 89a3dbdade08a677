/** Hard limits that no policy can raise. The manual's table is generated from this one. */
export const LIMITS = {
  inputLength: { most: 20_000_000, unit: 'characters', of: 'one document, whatever `maxInputSize` says' },
  nestingDepth: { most: 1_000, unit: 'levels', of: 'HTML elements inside one another' },
  attributesPerTag: { most: 1_000, unit: 'attributes', of: 'one HTML tag' },
  cssNesting: { most: 64, unit: 'levels', of: 'CSS blocks and brackets inside one another' },
  policyLength: { most: 5_000_000, unit: 'characters', of: 'one policy file' },
  includeDepth: { most: 16, unit: 'levels', of: 'policies that include one another' },
  regexpNesting: { most: 100, unit: 'levels', of: 'regexp groups and classes inside one another' },
  matchTime: { most: 100, unit: 'ms', of: 'one regexp match' },
  slowMatchTime: { most: 500, unit: 'ms', of: 'all slow regexp matches in one scan' },
} as const;
