import { excerpt } from '../../text/quote';

export { writeSample, type Sample } from '../../probe/samples';
export { firstThrough } from '../../probe/trial';

export const showProof = (html: string): string => `This gets through: ${excerpt(html, 160)}`;
