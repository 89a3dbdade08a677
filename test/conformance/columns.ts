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
const ALL: Floors = { content: 100, bytes: 100, throwing: 100, hasErrors: 100, marked: 100 };
export const REAL: Floors = { ...ALL, told: 100, founded: 100 };
const both = (floors: Floors) => ({ 'java-dom': floors, 'java-sax': floors });

const ERAS: Era[] = [{ last: '1.7.8', corpus: REAL, pages: REAL, generated: both(REAL), css: ALL }];

export const eraOf = (release: string) =>
  ERAS.find(({ last }) => RELEASES.indexOf(release) <= RELEASES.indexOf(last))!;
