import { words } from '../../text/words';

/** What a release of Sling XSS filters with. */
export type Inside =
  | {
      readonly engine: 'antisamy';
      readonly version: string;
      readonly hasXalan: boolean;
      readonly caveat?: string;
    }
  | { readonly engine: 'own'; readonly cleansStyleTwice: boolean; readonly caveat?: string };

const ROWS: readonly (readonly [releases: string, inside: Inside])[] = [
  [
    '1.0.0 1.0.2 1.0.4 1.0.6 1.0.8 1.0.12 1.0.14 1.0.16 1.0.18 2.0.0 2.0.4 2.0.6',
    {
      engine: 'antisamy',
      version: '1.5.3',
      hasXalan: false,
      caveat: 'its AntiSamy 1.5.2 is predicted as 1.5.3',
    },
  ],
  ['2.0.8 2.0.10 2.0.12 2.1.6 2.1.8 2.1.10 2.1.18', { engine: 'antisamy', version: '1.5.7', hasXalan: true }],
  ['2.2.0 2.2.2', { engine: 'antisamy', version: '1.5.8', hasXalan: true }],
  ['2.2.6 2.2.8 2.2.12 2.2.16', { engine: 'antisamy', version: '1.5.10', hasXalan: true }],
  ['2.2.18 2.2.20', { engine: 'antisamy', version: '1.6.4', hasXalan: true }],
  [
    '2.3.0 2.3.2 2.3.6 2.3.8 2.4.0',
    {
      engine: 'own',
      cleansStyleTwice: false,
      caveat: 'it is predicted as 2.4.2, except that it cleans a style only once',
    },
  ],
  ['2.4.2 2.4.6 2.4.8 2.4.10', { engine: 'own', cleansStyleTwice: true }],
];

/** Every release, oldest first. */
export const RELEASES: ReadonlyMap<string, Inside> = new Map(
  ROWS.flatMap(([releases, inside]) => [...words(releases)].map((release) => [release, inside] as const)),
);
