import type { Element } from '@xmldom/xmldom';

export const childrenOf = (parent: Element, name: string): Element[] =>
  Array.from(parent.childNodes).filter(({ nodeName }) => nodeName === name) as Element[];

export const textOfChild = (parent: Element, name: string): string | undefined =>
  childrenOf(parent, name)[0]?.textContent?.trim() || undefined;
