export { hasChildNodes, textOf } from './content';
export { isPolicyText } from './prolog';
export { readPolicyDocument } from './read';
export * from './tree';
export { encodeValue, sourceSpanOf } from './values';
