import type { Difference } from './difference';

export const POLICY_DIFFERENCES = {
  honoursUseXhtml: {
    to: '1.6.8',
    says: 'The directive `useXHTML` is acted on.',
    example: { input: '<br>', there: '<br />', newest: '<br/>' },
  },
  refusesClosingTagList: {
    from: '1.6.2',
    to: '1.6.5',
    says: 'A policy that has `<require-closing-tags>` is refused.',
  },
  noNoopener: {
    to: '1.6.4',
    says: 'The directive `noopenerAndNoreferrerAnchors` does nothing.',
    example: {
      input: '<a target="_blank">a</a>',
      there: '<a target="_blank">a</a>',
      newest: '<a rel="noopener noreferrer" target="_blank">a</a>',
    },
  },
  noDynamicAttributesInDom: {
    from: '1.5.6',
    to: '1.6.4',
    only: 'dom',
    says: 'Only the SAX scanner keeps dynamic attributes, such as `data-*`.',
    example: { input: '<p data-a="1">a</p>', there: '<p>a</p>', newest: '<p data-a="1">a</p>' },
  },
  noSchema: {
    to: '1.5.13',
    says: 'A policy is not checked against the schema. Sections may be missing or in any order, what is unknown is passed over, and of two sections or lists only the first is read.',
  },
  dotStopsAtLineBreak: {
    to: '1.5.13',
    says: 'In a pattern, `.` does not match a line break, so `.*` refuses a value of two lines.',
    example: { input: '<p title="a\nb">a</p>', there: '<p>a</p>', newest: '<p title="a\nb">a</p>' },
  },
  noDynamicAttributes: {
    to: '1.5.5',
    says: '`<dynamic-tag-attributes>` and `allowDynamicAttributes` are not read.',
    example: { input: '<p data-a="1">a</p>', there: '<p>a</p>', newest: '<p data-a="1">a</p>' },
  },
  allowsPolicyDoctype: {
    to: '1.5.3',
    says: 'A policy may have a DOCTYPE. We still refuse one that declares entities or names a file.',
  },
  noEmptyTagLists: {
    to: '1.4.4',
    says: '`<allowed-empty-tags>` and `<require-closing-tags>` are not read.',
  },
} satisfies Record<string, Difference>;
