// The releases that stand for their eras, and how closely each release must be predicted.
import { RELEASES, type JavaMode } from './java-library';

export const COLUMNS = '1.4.4 1.5.3 1.5.13 1.6.4 1.6.8 1.7.2 1.7.4 1.7.6 1.7.7 1.7.8'.split(' ');

/** In percent. A measure with no floor is not taken. */
export interface Floors {
  content?: number;
  bytes?: number;
  throwing?: number;
  hasErrors?: number;
  /** Nothing that Java strips is kept unmarked. */
  marked?: number;
  /** The jar writes more than the policy allows, and we give `server-lets-through`. */
  told?: number;
  /** We give it, and the jar does. */
  founded?: number;
}

interface Era {
  last: string;
  corpus: Floors;
  pages: Floors;
  generated: Record<JavaMode, Floors>;
  css: Floors;
}

export const HOSTILE: Floors = { told: 99, founded: 99 };
/** Ordinary generated documents go through a hole so seldom that one scan is a fifth of a sample. */
export const SELDOM: Floors = { told: 90, founded: 80 };
const ALL: Floors = { content: 100, bytes: 100, throwing: 100, hasErrors: 100, marked: 100 };
export const REAL: Floors = { ...ALL, told: 100, founded: 100 };

/** `bytes` is the same as `content`, unless it is given. */
function generated(content: number, throwing: number, others: Floors = {}): Floors {
  return { content, bytes: content, throwing, hasErrors: 99.9, marked: 99.8, ...SELDOM, ...others };
}

const era = (last: string, dom: Floors, sax = dom): Era => ({
  last,
  corpus: REAL,
  pages: REAL,
  generated: { 'java-dom': dom, 'java-sax': sax },
  css: ALL,
});

const ERAS: Era[] = [
  {
    ...era(
      '1.4.4',
      generated(94.5, 96.5, { bytes: 93, hasErrors: 99.3, marked: 97, told: 75 }),
      generated(70, 93.5, { bytes: 45, marked: 81.5 }),
    ),
    // Its layout is not predicted.
    corpus: { ...REAL, content: 98.5, bytes: 77, hasErrors: 99.9 },
    pages: { ...REAL, bytes: 39 },
  },
  era('1.5.3', generated(99.2, 99.2, { bytes: 93 }), generated(99.2, 99.8, { bytes: 93 })),
  era('1.6.5', generated(99.7, 99.2, { bytes: 99.6 }), generated(99.7, 99.8, { bytes: 99.6 })),
  era('1.7.4', generated(99.8, 99.8)),
  era('1.7.5', generated(99.7, 99.8)),
  era('1.7.7', generated(99.9, 99.8, { bytes: 99.8, marked: 100 })),
  era('1.7.8', generated(99.9, 99.9, { marked: 100 })),
];

export const eraOf = (release: string) =>
  ERAS.find(({ last }) => RELEASES.indexOf(release) <= RELEASES.indexOf(last))!;
