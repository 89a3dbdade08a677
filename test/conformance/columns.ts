// The releases that stand for their eras, and how closely each release must be predicted.
import { RELEASES } from './java-library';

export const COLUMNS = '1.4.4 1.5.3 1.5.13 1.6.4 1.6.8 1.7.2 1.7.4 1.7.6 1.7.7 1.7.8'.split(' ');

/** In percent. A measure with no floor is only reported. */
export interface Floors {
  content?: number;
  bytes?: number;
  throwing?: number;
  hasErrors?: number;
  /** Nothing that Java strips is kept unmarked. */
  marked?: number;
}

interface Era {
  last: string;
  corpus: Floors;
  generated: Floors;
  css: Floors;
}

const ERAS: Era[] = [
  {
    last: '1.4.4',
    corpus: { content: 95, throwing: 100 },
    generated: {},
    css: { content: 99, throwing: 99 },
  },
  {
    last: '1.6.8',
    corpus: { content: 99.5, bytes: 97, throwing: 100, hasErrors: 99, marked: 99.5 },
    generated: { content: 95, throwing: 98, hasErrors: 99, marked: 95 },
    css: { content: 99, bytes: 99, throwing: 99, hasErrors: 99 },
  },
  {
    last: '1.7.7',
    corpus: { content: 99.9, bytes: 99, throwing: 100, hasErrors: 99, marked: 99.9 },
    generated: { content: 98, throwing: 99, hasErrors: 99, marked: 98 },
    css: { content: 99, bytes: 99, throwing: 99, hasErrors: 99 },
  },
  {
    last: '1.7.8',
    corpus: { content: 100, bytes: 100, throwing: 100, hasErrors: 99.5, marked: 100 },
    generated: { content: 99.9, bytes: 99, throwing: 99.9, hasErrors: 99.5, marked: 100 },
    css: { content: 99.9, bytes: 99.9, throwing: 99.9, hasErrors: 99.5, marked: 100 },
  },
];

export const eraOf = (release: string) =>
  ERAS.find(({ last }) => RELEASES.indexOf(release) <= RELEASES.indexOf(last))!;
