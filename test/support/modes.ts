import type { Mode } from '../../core/mode';

/** The modes that give a policy AntiSamy's meaning. Other engines have tests of their own. */
export const ANTISAMY_MODES: readonly Mode[] = ['documented', 'java-dom', 'java-sax'];
