// Java AntiSamy and its two scanners, as learnt from their output.
import type { Engine } from '../engine';
import { readStyleAttribute, readStylesheet, readStylesheetAsDom } from './css';
import { decodeAsJava } from './parse/references';
import { scanAsDom, scanAsSax } from './scan';
import { DOM_TRAITS, SAX_TRAITS } from './traits';
import { escapingOf } from './write';

const dialect = { decodeReferences: decodeAsJava, escapingOf, readDeclarations: readStyleAttribute };

export const javaDom: Engine = {
  traits: DOM_TRAITS,
  dialect: { ...dialect, readStylesheet: readStylesheetAsDom },
  scan: scanAsDom,
};

export const javaSax: Engine = {
  traits: SAX_TRAITS,
  dialect: { ...dialect, readStylesheet },
  scan: scanAsSax,
};
