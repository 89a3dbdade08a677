import { fileURLToPath } from 'node:url';
import type { ScanResult } from '../core/judge/result';
import { checkPolicy as checkSources } from '../core/lint/check-policy';
import type { Mode } from '../core/mode';
import type { PolicyDiagnostic } from '../core/policy/checks/check';
import type { Policy } from '../core/policy/model';
import { scan as scanOffline } from '../core/scan';
import { scanWithImports as scanFetching, type StylesheetFetcher } from '../core/scan-with-imports';
import { openNamedPolicy, openPolicySource } from './workspace/load-policy';
import type { PolicyFile } from './workspace/policies/policy-file';

export { compareContent } from '../core/compare/compare-content';
export { comparePolicies } from '../core/compare/compare-policies';
export { describeChange } from '../core/compare/describe-change';
export { PolicyError } from '../core/policy/policy-error';
export { isLoss } from '../core/judge/finding';
export { ScanError } from '../core/scan-error';
export { createFetcher } from './fetch/fetcher';

export type { PolicyChange } from '../core/compare/change';
export type { ContentCode } from '../core/judge/codes';
export type { Effect, Finding, HoleId } from '../core/judge/finding';
export type { ScanErrorCode } from '../core/scan-error';
export type { Place, Severity, Span } from '../core/text/span';
export type { FetcherOptions } from './fetch/fetch-stylesheet';
export type { Mode, Policy, PolicyDiagnostic, ScanResult, StylesheetFetcher };

export interface PolicyOptions {
  /** What to predict, as `NAME` or `NAME@VERSION`. The default is `documented`. */
  readonly mode?: Mode | undefined;
}

export interface PolicySourceOptions extends PolicyOptions {
  /** The path that the text stands for. Includes are read from beside it, and without it they are refused. */
  readonly file?: string | undefined;
}

/** A path, a starter's name, or a `file:` URL object. */
export type PolicyName = string | { readonly href: string };

const warned = new Set<string>();

function compile(policyFile: PolicyFile): Policy {
  for (const warning of [...policyFile.warnings(), policyFile.sources.traits.approximation]) {
    if (warning === undefined) continue;
    if (!warned.has(warning)) process.emitWarning(warning, 'AntiSamyWarning');
    warned.add(warning);
  }
  return policyFile.compile();
}

function openName(name: PolicyName, { mode }: PolicyOptions): PolicyFile {
  const path: unknown = typeof name === 'object' && name ? fileURLToPath(name.href) : name;
  if (typeof path !== 'string')
    throw new TypeError("A policy is named by a path, a starter's name or a file: URL.");
  if (/^\s*</.test(path))
    throw new TypeError("This is a policy's text, not its path. Use parsePolicy or checkPolicy.");
  return openNamedPolicy(path, mode);
}

function openSource(source: string | Uint8Array, { mode, file }: PolicySourceOptions): PolicyFile {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return openPolicySource(source, mode, file);
  throw new TypeError('The policy must be XML, as a string or as bytes.');
}

function checkArguments(html: unknown, policy: Partial<Policy> | undefined): void {
  if (typeof html !== 'string') throw new TypeError('The HTML must be a string.');
  if (!policy?.tags) throw new TypeError('The policy must come from "await loadPolicy()" or parsePolicy().');
}

/** Reads a policy with its includes. An existing file wins over a starter. Rejects with PolicyError. */
export function loadPolicy(name: PolicyName, options: PolicyOptions = {}): Promise<Policy> {
  return new Promise((resolve) => resolve(compile(openName(name, options))));
}

/** Makes a policy from XML text, or from bytes in the encoding that they declare. Throws PolicyError. */
export function parsePolicy(source: string | Uint8Array, options: PolicySourceOptions = {}): Policy {
  return compile(openSource(source, options));
}

/** The mistakes in a policy's XML, whether or not it loads. */
export function checkPolicy(
  source: string | Uint8Array,
  options: PolicySourceOptions = {},
): PolicyDiagnostic[] {
  return checkSources(openSource(source, options).sources);
}

/** The mistakes in a policy file and in its includes. Rejects with PolicyError only if it cannot be read. */
export function checkPolicyFile(name: PolicyName, options: PolicyOptions = {}): Promise<PolicyDiagnostic[]> {
  return new Promise((resolve) => resolve(checkSources(openName(name, options).sources)));
}

/** The clean HTML, and what the policy does to the source. It never uses the network. Throws ScanError. */
export function scan(html: string, policy: Policy): ScanResult {
  checkArguments(html, policy);
  return scanOffline(html, policy);
}

/** As `scan`, but if the policy sets `embedStyleSheets`, imports are fetched, scanned and inlined. */
export async function scanWithImports(
  html: string,
  policy: Policy,
  fetcher: StylesheetFetcher,
): Promise<ScanResult> {
  checkArguments(html, policy);
  if (typeof fetcher !== 'function') throw new TypeError('A fetcher is needed, such as createFetcher().');
  return scanFetching(html, policy, fetcher);
}
