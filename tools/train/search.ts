// The search that teaches the net: Gumbel AlphaZero (Danihelka and others, 2022), with the score as part of the goal.
// It is a generator that yields each position it wants evaluated, so that many games fill one batch.

import { BLACK, PASS, type Position, after, ownersOf } from "./board.js";
import { outlookOf } from "./outputs.js";
import { PLAYABLE } from "./shape.js";

/** Valid until the next yield. The logits include the advice. */
export interface Evaluation {
  features: Uint32Array;
  outputs: Float32Array;
}

export type Thinking<Result> = Generator<Position, Result, Evaluation>;

interface Edge {
  move: number;
  logit: number;
  visits: number;
  sum: number;
  node?: Node;
}

export interface Node {
  position: Position;
  /** From -1 to 1, for the side to play. */
  value: number;
  /** The likeliest first. */
  edges: Edge[];
}

const MOST_EDGES = 20;

function utility(win: number, lead: number, size: number): number {
  return 0.65 * win + 0.35 * Math.tanh(lead / (1.5 * size));
}

export function* expand(position: Position, komi: number): Thinking<Node> {
  const sign = position.toPlay === BLACK ? 1 : -1;
  if (position.passes > 1) {
    const lead = sign * ownersOf(position).reduce((sum, owner) => sum + owner, -komi);
    return { position, value: utility(Math.sign(lead), lead, position.size), edges: [] };
  }
  const { features, outputs } = yield position;
  const area = position.size ** 2;
  let top = 0;
  for (let move = 0; move < area; move++) if (features[move] & PLAYABLE) top = Math.max(top, outputs[move]);
  const edges: Edge[] = [{ move: PASS, logit: 0, visits: 0, sum: 0 }];
  for (let move = 0; move < area; move++)
    if (features[move] & PLAYABLE && outputs[move] > top - 7)
      edges.push({ move, logit: outputs[move], visits: 0, sum: 0 });
  edges.sort((a, b) => b.logit - a.logit);
  const { lead, winLogit } = outlookOf(outputs, area, -komi * sign);
  return { position, value: utility(Math.tanh(winLogit / 2), lead, position.size), edges: edges.slice(0, MOST_EDGES) };
}

function softmax(logits: number[]): number[] {
  const top = Math.max(...logits);
  const powers = logits.map((logit) => Math.exp(logit - top));
  const sum = powers.reduce((a, b) => a + b);
  return powers.map((power) => power / sum);
}

/** Each move's logit, raised by how good the search has found it. */
function improvedLogits({ edges, value }: Node): number[] {
  let [visits, most, weight, weighted] = [0, 0, 1e-9, 0];
  for (const edge of edges) {
    if (!edge.visits) continue;
    const prior = Math.exp(edge.logit - edges[0].logit);
    visits += edge.visits;
    most = Math.max(most, edge.visits);
    weight += prior;
    weighted += (prior * edge.sum) / edge.visits;
  }
  const unvisited = (value + (visits * weighted) / weight) / (1 + visits) - 0.02;
  const values = edges.map((edge) => (edge.visits ? edge.sum / edge.visits : unvisited));
  const range = Math.max(Math.max(...values) - Math.min(...values), 0.25);
  return edges.map((edge, index) => edge.logit + ((50 + most) * 0.1 * values[index]) / range);
}

function* visit(node: Node, edge: Edge, komi: number): Thinking<number> {
  let value: number;
  if (!edge.node) {
    edge.node = yield* expand(after(node.position, [edge.move]), komi);
    value = -edge.node.value;
  } else if (edge.node.edges.length) {
    const { edges } = edge.node;
    const wants = softmax(improvedLogits(edge.node)).map((share, index) => share - edges[index].visits / edge.visits);
    value = -(yield* visit(edge.node, edges[wants.indexOf(Math.max(...wants))], komi));
  } else {
    value = -edge.node.value;
  }
  edge.visits++;
  edge.sum += value;
  return value;
}

export function gumbel(): number {
  return -Math.log(-Math.log(Math.random()));
}

/** Tries `width` moves, and halves them each round. */
export function* search(
  root: Node,
  komi: number,
  width: number,
  visitsARound: number,
  noise: number,
): Thinking<{ move: number; policy: number[] }> {
  const luck = root.edges.map(() => gumbel() * noise);
  const ranked = (indices: number[]): number[] => {
    const logits = improvedLogits(root);
    return indices.sort((a, b) => logits[b] + luck[b] - logits[a] - luck[a]);
  };
  let contenders = ranked([...root.edges.keys()]).slice(0, width);
  while (contenders.length > 1) {
    for (let count = 0; count < Math.max(visitsARound, contenders.length); count++)
      yield* visit(root, root.edges[contenders[count % contenders.length]], komi);
    contenders = ranked(contenders).slice(0, (contenders.length + 1) >> 1);
  }
  const policy = softmax(improvedLogits(root)).flatMap((share, index) =>
    share < 0.002 ? [] : [root.edges[index].move, Math.min(999, Math.round(share * 1000))],
  );
  return { move: root.edges[contenders[0]].move, policy };
}
