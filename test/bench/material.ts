import { statSync } from 'node:fs';
import { join } from 'node:path';
import { corpusDocuments, corpusPolicies, SHARED } from '../conformance/corpus';
import { ROOT } from './built';

const largestFirst = (paths: string[]) => paths.toSorted((a, b) => statSync(b).size - statSync(a).size);

export const DOCUMENTS = largestFirst(corpusDocuments());
export const LARGEST_POLICY = largestFirst(corpusPolicies())[0];
export const corpusPolicy = (name: string) => join(SHARED, 'corpus/policies', name);
export const JAVA_DEFAULT_POLICY = corpusPolicy('antisamy-1.7.8/antisamy.xml');
export const OUR_DEFAULT_POLICY = join(ROOT, 'policies/antisamy.xml');
