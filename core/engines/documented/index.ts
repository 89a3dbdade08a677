// AntiSamy as its user guide describes it, reading and writing as a browser would.
import { decodeReferences } from '../../html/references';
import type { Engine } from '../engine';
import { readDeclarations, readStylesheet } from './css';
import { scan } from './scan';
import { TRAITS } from './traits';
import { escapingOf } from './write';

export const documented: Engine = {
  traits: TRAITS,
  dialect: { decodeReferences, escapingOf, readDeclarations, readStylesheet },
  scan,
};
