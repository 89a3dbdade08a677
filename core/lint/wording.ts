import { excerpt } from '../text/quote';

export const asTag = (name: string): string => `<${excerpt(name, 40)}>`;
