// Which holes a server has, and what a scan says of the content that goes through them.
import { isLetThrough, isLoss, type Finding, type HoleId } from '../judge/finding';
import type { ScanResult } from '../judge/result';
import { compareVersions, nearestVersion } from '../text/versions';
import { releaseOf } from './antisamy/versions';
import { RELEASES, type Scanner } from './antisamy/versions/difference';
import type { EngineFamily } from './engine';
import { antiSamyOf } from './esapi/versions';
import { HOLES, type Hole, type HoleRow } from './holes';
import { RELEASES as SLING_RELEASES } from './sling/releases';

interface Product {
  readonly name: string;
  readonly has: (row: HoleRow, version: string) => boolean;
}

function inAntiSamy({ antiSamy }: HoleRow, version: string, scanner: Scanner): boolean {
  if (!antiSamy) return false;
  const { from = version, to = version, only = scanner, unless } = antiSamy;
  if (unless && releaseOf(version, scanner).has[unless]) return false;
  return only === scanner && compareVersions(from, version) <= 0 && compareVersions(version, to) <= 0;
}

const PRODUCTS: Readonly<Record<string, Product>> = {
  'java-dom': { name: 'AntiSamy', has: (row, version) => inAntiSamy(row, version, 'dom') },
  'java-sax': { name: 'AntiSamy', has: (row, version) => inAntiSamy(row, version, 'sax') },
  esapi: {
    name: 'ESAPI',
    has: (row, version) => inAntiSamy(row, nearestVersion(antiSamyOf(version), RELEASES) ?? '', 'dom'),
  },
  sling: {
    name: 'Sling XSS',
    has(row, version) {
      const inside = SLING_RELEASES.get(version);
      return inside?.engine === 'antisamy' ? inAntiSamy(row, inside.version, 'sax') : row.sling === true;
    },
  },
};

/** `version` is one of the family's. */
export function holesIn({ name, versions }: EngineFamily, version: string): Hole[] {
  const product = PRODUCTS[name];
  if (!product) return [];
  const later = versions.slice(versions.indexOf(version) + 1);
  return (Object.entries(HOLES) as [HoleId, HoleRow][])
    .filter(([, row]) => product.has(row, version))
    .map(([id, row]) => {
      const fixed = later.find((next) => !product.has(row, next));
      return { ...row, id, fixedIn: fixed && `${product.name} ${fixed}` };
    });
}

const PRECAUTION =
  'The server keeps this, and nothing that the policy refuses gets through in it. A browser could still misread it.';

/** Turns each loss that this server does not share into a finding that says so. */
export function settleLeaks(result: ScanResult, holes: readonly Hole[]): ScanResult {
  if (!result.findings.some(({ leak }) => leak)) return result;
  // A server that throws writes nothing.
  const open = result.findings.some(({ code }) => code === 'java-would-throw') ? [] : holes;
  const openers = new Map<number, Finding['leak']>();
  const findings = result.findings.map((finding): Finding => {
    const { closes, effect } = finding;
    const code = isLetThrough(finding) ? 'browser-would-misread' : finding.code;
    const leak = finding.leak ?? (closes !== undefined && isLoss(finding) && openers.get(closes));
    if (!leak) return finding;
    if (effect !== 'removed') openers.set(finding.start, leak);
    const hole = leak.holes.map((id) => open.find((one) => one.id === id)).find(Boolean);
    const plain = { ...finding, code, leak: undefined };
    if (!hole) return plain;
    const kept = isLoss(finding) ? { ...plain, effect: 'none' as const, withheld: { code, effect } } : plain;
    if (leak.what === undefined)
      return isLoss(finding) ? { ...kept, code: 'browser-would-misread', message: PRECAUTION } : plain;
    return {
      ...kept,
      code: 'server-lets-through',
      severity: closes === undefined ? (leak.severity ?? hole.severity) : 'hint',
      message: describe(leak.what, hole),
      hole: hole.id,
    };
  });
  return { ...result, findings };
}

function describe(what: string, { does, advisory, fixedIn }: Hole): string {
  const remedy = fixedIn ? `${fixedIn} does better` : 'No release does better yet';
  return `${what} gets through: the server ${does}${advisory ? ` (${advisory})` : ''}. ${remedy}.`;
}
