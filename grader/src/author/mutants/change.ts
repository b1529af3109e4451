import type { ts } from "ts-morph";

/** One mechanical edit of a file. */
export interface Change {
  node: ts.Node;
  to: string;
  /** What is replaced, if not just the node. */
  span?: { start: number; end: number };
  /** How it is named, if the text before and after would say too little. */
  label?: string;
}

const EXCERPT_LENGTH = 60;

export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH)}...` : line;
}

/** Replaces a token, and is named by the whole expression around it. */
export function changeWithin(whole: ts.Node, node: ts.Node, to: string): Change {
  return { node, to, label: `${node.getText()} -> ${to} in ${excerpt(whole.getText())}` };
}

export function drop(node: ts.Node, what: string, to = ""): Change {
  return { node, to, label: `drop ${excerpt(what)}` };
}
