// AntiSamy as its user guide describes it, reading and writing as a browser would.
import { decodeReferences } from '../../html/references';
import { USER_GUIDE_RULES } from '../../rules/user-guide';
import type { Engine, EngineFamily } from '../engine';
import { readDeclarations, readStylesheet } from './css';
import { scan } from './scan';
import { TRAITS } from './traits';
import { escapingOf } from './write';

const engine: Engine = {
  traits: TRAITS,
  rules: USER_GUIDE_RULES,
  dialect: { decodeReferences, escapingOf, readDeclarations, readStylesheet },
  scan,
};

export const documented: EngineFamily = {
  name: 'documented',
  versions: [],
  defaultVersion: '',
  create: () => engine,
};
