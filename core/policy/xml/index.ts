export { hasChildNodes, textOf } from './content';
export { isPolicyText } from './prolog';
export { readPolicyDocument } from './read';
export { hasTextBeyondAscii, type Storage } from './storage';
export * from './tree';
export { encodeValue, sourceSpanOf } from './values';
