import type { OnInvalid, TagAction } from './model';

export const TAG_ACTIONS: Readonly<Record<TagAction, string>> = {
  validate: 'Keeps the tag, with the attributes that pass their rules.',
  filter: 'Drops the tag and keeps its content.',
  truncate: 'Keeps the tag and drops its attributes. In `java-dom` its child elements go too.',
  encode: 'Writes the tag as visible text and scans its content.',
  remove: 'Drops the element with everything in it.',
};

export const ON_INVALID: Readonly<Record<OnInvalid, string>> = {
  removeAttribute: 'Drops the attribute and keeps the tag. This is the default.',
  removeTag: 'Drops the element with everything in it.',
  filterTag: 'Drops the tag and keeps its content.',
  encodeTag: 'Writes the tag as visible text. In `java-sax` only the attribute goes.',
};

export const isTagAction = (value: string): value is TagAction => Object.hasOwn(TAG_ACTIONS, value);
export const isOnInvalid = (value: string): value is OnInvalid => Object.hasOwn(ON_INVALID, value);
