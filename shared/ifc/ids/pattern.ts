import { phrase } from "../../i18n";
import { ifcLimits } from "../../limits";
import { parsePattern, type PatternNode } from "./pattern-syntax";
import { IdsSyntaxError } from "./syntax-error";

/** With a test it takes a character, else it is a fork. The state without successors accepts. */
interface State {
  test: ((character: string) => boolean) | null;
  next: State[];
}

/**
 * Compiles a pattern of XML Schema, which must match the whole text. It runs as an automaton, in time linear in the
 * text, because RegExp would take years over a pattern such as `(\w+ ?)*`, which people do write.
 */
export function compilePattern(pattern: string): (text: string) => boolean {
  let budget: number = ifcLimits.idsPatternStates;
  function build(node: PatternNode, then: State): State {
    if (budget-- === 0)
      throw new IdsSyntaxError(phrase("it needs more than {limit} states", { limit: ifcLimits.idsPatternStates }));
    if (node.kind === "character") return { test: node.test, next: [then] };
    if (node.kind !== "repeat") {
      if (node.kind === "choice") return { test: null, next: node.parts.map((part) => build(part, then)) };
      return node.parts.reduceRight((after, part) => build(part, after), then);
    }
    let state = then;
    if (node.max === Infinity) {
      state = { test: null, next: [then] };
      state.next.push(build(node.part, state));
    } else
      for (let count = node.min; count < node.max; count++)
        state = { test: null, next: [then, build(node.part, state)] };
    for (let count = 0; count < node.min; count++) state = build(node.part, state);
    return state;
  }

  const accepting: State = { test: null, next: [] };
  const start = build(parsePattern(pattern), accepting);
  return (text) => {
    let states = withForks([start]);
    for (const character of text) {
      states = withForks([...states].flatMap(({ test, next }) => (test?.(character) ? next : [])));
      if (states.size === 0) break;
    }
    return states.has(accepting);
  };
}

function withForks(states: State[]): Set<State> {
  const reached = new Set(states);
  for (const { test, next } of reached) if (!test) for (const state of next) reached.add(state);
  return reached;
}
