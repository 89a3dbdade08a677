import { findProgram } from './find-program';

export const findChromium = () =>
  findProgram({
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'CHROMIUM',
    debian: 'chromium',
  });
