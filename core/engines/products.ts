// The table from what people run to the mode that predicts it. docs/modes.md says where each row comes from.
import type { Mode } from '../mode';
import { compareVersions } from '../text/versions';
import { traitsOf, versionsOf } from './index';

export interface ProductRelease {
  /** In the words of those who run it. */
  readonly label: string;
  readonly mode: Mode;
  readonly description: string;
}

export interface Product {
  readonly name: string;
  readonly description: string;
  /** Newest first. */
  readonly releases: readonly ProductRelease[];
}

const AEM_CLOUD_MODE = 'sling@2.4.10';

/** Each row holds from its version of AEM up to the next row's. Adobe numbers 6.5 LTS as 6.6. */
const AEM_6 = [
  { from: '6.5.0', mode: 'sling@2.1.6' },
  { from: '6.5.4', mode: 'sling@2.2.2' },
  { from: '6.5.6', mode: 'sling@2.2.16' },
  { from: '6.5.25', mode: 'sling@2.4.2' },
  { from: '6.6.0', mode: 'sling@2.4.6' },
] as const;
const LAST_SERVICE_PACK = 25;

/** Cloud Service numbers its SDK by year and month. */
const AEM_CLOUD = [
  { from: '2019.1', mode: 'sling@2.2.16' },
  { from: '2022.1', mode: 'sling@2.2.20' },
  { from: '2022.12', mode: AEM_CLOUD_MODE },
] as const;

/** For `6.5.22`, `6.6.0` or an SDK's `2024.5.16461`. Nothing is known of AEM before 6.5. */
export function modeOfAem(version: string): Mode | undefined {
  return [...AEM_6, ...AEM_CLOUD].findLast(({ from }) => compareVersions(from, version) <= 0)?.mode;
}

function release(label: string, mode: Mode | undefined): ProductRelease[] {
  return mode ? [{ label, mode, description: traitsOf(mode).standsFor }] : [];
}

function everyVersion(label: string, name: 'java-dom' | 'java-sax' | 'esapi' | 'sling'): ProductRelease[] {
  return versionsOf(name)
    .toReversed()
    .flatMap((version) => release(`${label} ${version}`, `${name}@${version}`));
}

function servicePacks(): ProductRelease[] {
  const versions = Array.from({ length: LAST_SERVICE_PACK + 1 }, (_, pack) => `6.5.${pack}`).reverse();
  return versions.flatMap((version) => release(`AEM ${version}`, modeOfAem(version)));
}

export function listProducts(): Product[] {
  return [
    {
      name: 'AEM as a Cloud Service',
      description: 'Adobe Experience Manager, run by Adobe',
      releases: release('AEM as a Cloud Service', AEM_CLOUD_MODE),
    },
    {
      name: 'AEM 6.5',
      description: 'a service pack such as 6.5.22, or LTS',
      releases: [...release('AEM 6.5 LTS', modeOfAem('6.6.0')), ...servicePacks()],
    },
    {
      name: 'Apache Sling',
      description: 'the bundle org.apache.sling.xss',
      releases: everyVersion('Sling XSS', 'sling'),
    },
    { name: 'ESAPI', description: 'getValidSafeHTML', releases: everyVersion('ESAPI', 'esapi') },
    {
      name: 'Liferay',
      description: 'recent releases, which carry AntiSamy 1.7.5',
      releases: [
        ...release('The default policy', 'java-dom@1.7.5'),
        ...release('A policy for one kind of content, such as blogs or fragments', 'java-sax@1.7.5'),
      ],
    },
    {
      name: 'Plain AntiSamy',
      description: 'java-dom: scan(html, policy)',
      releases: [...everyVersion('AntiSamy', 'java-dom'), ...release('I do not know', 'java-dom')],
    },
    {
      name: 'Plain AntiSamy with SAX',
      description: 'java-sax: scan(html, policy, AntiSamy.SAX)',
      releases: [...everyVersion('AntiSamy', 'java-sax'), ...release('I do not know', 'java-sax')],
    },
    {
      name: 'No server',
      description: 'documented: this tool is the sanitizer, and follows the user guide',
      releases: release('The user guide', 'documented'),
    },
  ];
}
