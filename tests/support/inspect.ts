import { run } from "../../src/index.js";

export const textOf = (source, { start, end }) => source.slice(start, end);

export const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);

/** Gives a function that traces a program and collects what `look` makes of each step and its text. */
export function tracerFor(language) {
  return (code, look, stdin = "") => {
    const seen = [];
    run(code, { language, stdin, tracer: (step) => seen.push(look(step, textOf(code, step.span))) });
    return seen;
  };
}

export const titleOf = (code) => JSON.stringify(code.length > 70 ? `…${code.slice(-70)}` : code);
