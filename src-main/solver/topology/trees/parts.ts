// For networks too large to search whole: cuts out one connected part at a time and solves it exactly.
import { stepKm } from '../../../domain/geo/geodesy';
import type { ProgressRange } from '../../../domain/progress-range';
import { OverBudgetError } from '../../fields';
import {
  clustersIn,
  graphOfLinks,
  joined,
  linksAt,
  newTerminal,
  otherEnd,
  searchCost,
  singleChoice,
  siteAtSea,
  type Graph,
  type GraphNode,
  type Link,
} from '../../pricing';
import type { Finisher } from '../../shaping';
import { searchExactly } from './exact';
import { inSearchOrder, type Instance } from './instance';
import { signatureOf } from './signature';

const TERMINALS_PER_PART = 11;
const MOST_ROUNDS = 6;
const MOST_RIVALS_PER_PART = 4;
const WORK_PER_PART = 400_000;
/** A smaller gain, as a share of a cell's cost, is the noise of finishing. */
const LEAST_GAIN_CELLS = 0.01;

interface Part {
  /** The part by itself, with an anchor wherever the rest of the tree holds on to it. */
  tree: Graph;
  links: Link[];
  /** For each anchor's name, the node that it stands for. */
  anchors: Map<string, GraphNode>;
}

const canOpen = ({ terminal }: GraphNode): boolean => !terminal || terminal.kind === 'region';

/** Takes in all the links of one node after another, nearest the centre first, while the part stays small enough. */
function linksAround(tree: Graph, centre: GraphNode): Link[] {
  const terminalsIn = (links: Link[]): number =>
    [...new Set(links.flatMap(({ from, to }) => [from, to]))].filter(
      (node) => node.terminal || linksAt(tree, node).some((link) => !links.includes(link)),
    ).length;
  let links: Link[] = [];
  const seen = new Set([centre]);
  for (const frontier = [centre]; frontier.length;) {
    const node = frontier.sort((a, b) => stepKm(a.at, centre.at) - stepKm(b.at, centre.at)).shift()!;
    const added = linksAt(tree, node).filter((link) => !links.includes(link));
    if (!canOpen(node) || terminalsIn([...links, ...added]) > TERMINALS_PER_PART) continue;
    links = [...links, ...added];
    for (const next of added.map((link) => otherEnd(link, node)))
      if (!seen.has(next) && seen.add(next)) frontier.push(next);
  }
  return links;
}

function cutOut(tree: Graph, links: Link[], { units }: Instance): Part {
  const anchors = new Map<string, GraphNode>();
  function standIn(node: GraphNode): GraphNode {
    const outside = linksAt(tree, node).filter((link) => !links.includes(link)).length;
    if (!outside && canOpen(node)) return node;
    const { terminal, site } = node;
    const rules = terminal ?? {
      maxCables: units!.prices.maxBranches,
      freeCables: 3,
      extraCableCost: units!.prices.extraBranchCost,
    };
    const name = `${node.at.map((degrees) => degrees.toFixed(6)).join()} ${anchors.size}`;
    const choice = singleChoice('fixed', name, site ? { ...site, price: 0 } : siteAtSea(node.at, 0));
    const maxCables = terminal?.kind === 'existing' ? 1 : rules.maxCables - outside;
    anchors.set(name, node);
    const anchor = newTerminal('anchor', name, [choice], {
      maxCables,
      freeCables: rules.freeCables - outside,
      extraCableCost: rules.extraCableCost,
    });
    return { at: node.at, terminal: anchor, site: choice.sites[0] };
  }
  const nodes = new Map([...new Set(links.flatMap(({ from, to }) => [from, to]))].map((node) => [node, standIn(node)]));
  const own = links.map((link) => ({ ...link, from: nodes.get(link.from)!, to: nodes.get(link.to)! }));
  return { tree: { nodes: [...nodes.values()], links: own }, links, anchors };
}

function replace(tree: Graph, part: Part, replacement: Graph): Graph {
  const real = (node: GraphNode): GraphNode =>
    node.terminal?.kind === 'anchor' ? part.anchors.get(node.terminal.name)! : node;
  const links = [
    ...tree.links.filter((link) => !part.links.includes(link)),
    ...replacement.links.map((link) => ({ ...link, from: real(link.from), to: real(link.to) })),
  ];
  return graphOfLinks(links);
}

const keyOf = (cluster: Graph): string =>
  JSON.stringify([signatureOf(cluster), cluster.nodes.flatMap(({ terminal }) => terminal?.maxCables ?? []).sort()]);

export class PartSolver {
  /** The terminals of each part that has been solved. */
  private readonly solved = new Set<string>();
  /** Rival parts share most of their clusters, with each other and with the tree. */
  private readonly finished = new Map<string, Graph>();

  constructor(
    private readonly instance: Instance,
    private readonly finisher: Finisher,
    /** How many near-ties are finished for each part. */
    private readonly rivals: number,
  ) {}

  /** From a rough tree, until no part can be made cheaper. */
  improve(start: Graph, progress?: ProgressRange): Graph {
    const leastGain = LEAST_GAIN_CELLS * this.instance.level.surface.cellCost;
    let tree = start;
    for (let round = 0, improved = true; improved && round < MOST_ROUNDS; round++) {
      improved = false;
      const centres = tree.nodes.filter(({ terminal }) => terminal?.kind === 'region').map(({ terminal }) => terminal);
      for (const [i, terminal] of centres.entries()) {
        progress?.report('Improving the network part by part', 1 - 0.5 ** round * (1 - (0.5 * i) / centres.length));
        const [best] = this.rivalsAround(
          tree,
          tree.nodes.find((node) => node.terminal === terminal)!,
          Math.min(this.rivals, MOST_RIVALS_PER_PART),
          0,
        );
        if (best && best.extraCost < -leastGain) [tree, improved] = [best.tree, true];
      }
      if (improved) tree = this.finisher.rough(tree);
    }
    return tree;
  }

  /** The cheapest trees that differ from this one in one part. */
  variants(tree: Graph, count: number, extraCost: number): Graph[] {
    this.solved.clear();
    const rivals = tree.nodes
      .filter(({ terminal }) => terminal?.kind === 'region')
      .flatMap((centre) => this.rivalsAround(tree, centre, Math.min(count, 12), extraCost));
    const distinct = new Map(
      rivals.sort((a, b) => b.extraCost - a.extraCost).map((rival) => [signatureOf(rival.tree), rival]),
    );
    return [...distinct.values()]
      .sort((a, b) => a.extraCost - b.extraCost)
      .slice(0, count)
      .map((rival) => rival.tree);
  }

  private roughly(traced: Graph): Graph {
    const clusters = clustersIn(traced).map((cluster) => {
      const key = keyOf(cluster);
      if (!this.finished.has(key)) this.finished.set(key, this.finisher.rough(cluster));
      return this.finished.get(key)!;
    });
    return joined(traced, clusters);
  }

  /** Cheapest first. A part that has been solved before has none. */
  private rivalsAround(
    tree: Graph,
    centre: GraphNode,
    count: number,
    extraCost: number,
  ): { tree: Graph; extraCost: number }[] {
    const { level, units, sources } = this.instance;
    const { finisher } = this;
    const links = linksAround(tree, centre);
    if (links.length < 2) return [];
    const part = cutOut(tree, links, this.instance);
    const terminals = inSearchOrder(part.tree.nodes.flatMap((node) => node.terminal ?? []));
    const cell = (node: GraphNode): number[] =>
      level.surface.mesh.locate(node.at).map((index) => Math.round(index / 2));
    const key = JSON.stringify(
      terminals.map(({ name, maxCables }) => [
        part.anchors.has(name) ? cell(part.anchors.get(name)!) : name,
        maxCables,
      ]),
    );
    if (this.solved.has(key)) return [];
    this.solved.add(key);

    const cost = searchCost(finisher.prices, part.tree);
    const signature = signatureOf(part.tree);
    for (const cluster of clustersIn(part.tree)) this.finished.set(keyOf(cluster), cluster);
    try {
      const found = level.surface.engine.scoped(() => {
        const instance = { level, units, terminals, sources: level.addSources(new Map(sources), terminals) };
        return searchExactly(instance, { count, extraCost, workBudget: WORK_PER_PART }).trees;
      });
      return found
        .filter((rival) => signatureOf(rival.tree) !== signature)
        .map((rival) => this.roughly(rival.tree))
        .map((rival) => ({ tree: replace(tree, part, rival), extraCost: searchCost(finisher.prices, rival) - cost }))
        .sort((a, b) => a.extraCost - b.extraCost);
    } catch (error) {
      if (error instanceof OverBudgetError) return [];
      throw error;
    }
  }
}
