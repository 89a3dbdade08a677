import type { LoadingTraits } from '../../policy/loading-traits';

/** The guide is silent on these, so they are the newest release's. */
export const LOADING_TRAITS: LoadingTraits = {
  software: 'Java 1.7.8',
  policyReader: 'schema',
  skippedSections: [],
  refusedSections: [],
  allowsDoctype: false,
  dotMatchesLineBreaks: true,
};
