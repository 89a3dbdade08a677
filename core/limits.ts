/** Hard limits that no policy can raise. The manual's table is generated from this one. */
export const LIMITS = {
  inputLength: { most: 20_000_000, unit: 'characters', of: 'one document, whatever `maxInputSize` says' },
  nestingDepth: { most: 1_000, unit: 'levels', of: 'elements inside one another, in HTML or in a policy' },
  attributesPerTag: { most: 1_000, unit: 'attributes', of: 'one tag, in HTML or in a policy' },
  findings: {
    most: 200_000,
    unit: 'findings',
    of: 'one document. It is not refused: of the rest, one of each kind is listed and the others are counted',
  },
  visibilityLength: {
    most: 5_000_000,
    unit: 'characters',
    of: 'a document whose invisible losses are told apart. A longer one is not refused: each loss counts as visible',
  },
  cssTokens: { most: 2_000_000, unit: 'words and signs', of: 'one stylesheet or `style` attribute' },
  cssNesting: { most: 64, unit: 'levels', of: 'CSS blocks and brackets inside one another' },
  modernCssLength: {
    most: 1_000_000,
    unit: 'characters',
    of: 'one declaration or selector list that needs `modernCss`',
  },
  policyLength: { most: 5_000_000, unit: 'characters', of: 'one policy file' },
  jarSize: { most: 100_000_000, unit: 'bytes', of: 'a jar from which a policy is read' },
  jarEntries: { most: 50_000, unit: 'entries', of: 'a jar from which a policy is read' },
  includeDepth: { most: 16, unit: 'levels', of: 'policies that include one another' },
  regexpNesting: { most: 100, unit: 'levels', of: 'regexp groups and classes inside one another' },
  matchTime: { most: 100, unit: 'ms', of: 'one regexp match' },
  slowMatchTime: { most: 500, unit: 'ms', of: 'all slow regexp matches in one scan' },
  reopenedTags: {
    most: 20,
    unit: 'times the input',
    of: 'the copies that a parser makes of unclosed formatting tags',
  },
  includeCount: { most: 100, unit: 'includes', of: 'one policy and all that it includes' },
  stylesheetSize: { most: 1_000_000, unit: 'bytes', of: 'one imported stylesheet' },
  redirects: { most: 5, unit: 'redirects', of: 'one stylesheet fetch' },
  fetchTime: { most: 30_000, unit: 'ms', of: 'one stylesheet fetch, whatever `connectionTimeout` says' },
} as const;
