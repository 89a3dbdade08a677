import type { LoadingTraits } from './loading-traits';
import type { OnInvalid, TagAction } from './model';
import { isBound } from './references';
import { valueOf, type XmlElement } from './xml';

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

/** The actions with which a policy loads. */
export function actionsIn(traits: LoadingTraits | undefined): TagAction[] {
  const all = Object.keys(TAG_ACTIONS) as TagAction[];
  return traits?.policyReader === 'binding' ? all.filter((action) => action !== 'encode') : all;
}

export const isTagAction = (value: string): value is TagAction => Object.hasOwn(TAG_ACTIONS, value);

/** The action as the engine reads it. Binding minds no letter case, and takes an empty one for `validate`. */
export function writtenAction(tag: XmlElement): string {
  const written = valueOf(tag, 'action');
  return isBound(tag) ? written.toLowerCase() || 'validate' : written;
}

export const isOnInvalid = (value: string): value is OnInvalid => Object.hasOwn(ON_INVALID, value);
