import { traitsOf } from './engines';
import type { Mode } from './mode';
import { readSources, type PolicySources, type SourceOptions } from './policy/sources';

/** Reads a policy and its includes as the mode's engine does. Never throws. */
export function openPolicy(text: string, options: SourceOptions & { readonly mode: Mode }): PolicySources {
  return readSources(text, traitsOf(options.mode), options);
}
