import { PART_LABELS, type Cuts, type LatencyChange, type Outcome, type Part } from '../../domain/resilience/cuts';
import { describeOutcome } from '../../domain/resilience/wording';
import { sharedStretchesOf } from '../../domain/result/protection';
import type { Result } from '../../domain/result/result';
import { figure, tableOf, text, type Table } from './table';

type Loss = Part & { outcome: Outcome; rise?: LatencyChange };

export const lossesOf = (cuts: Cuts, parts: readonly Part[] = cuts.parts): Loss[] =>
  parts.map((part) => ({ ...part, outcome: cuts.outcomeOf([part.id]), rise: cuts.latencyChangesOf([part.id]).at(0) }));

export const lossesTable = (cuts: Cuts): Table =>
  tableOf(lossesOf(cuts), [
    [text('Loss of'), ({ name }) => name],
    [text('Kind'), ({ kind }) => PART_LABELS[kind]],
    [text('Effect', 60), ({ outcome }) => describeOutcome(outcome, Infinity)],
    [figure('Pairs of regions parted', 0), ({ outcome }) => outcome.pairsParted],
    [text('Latency rises most from'), ({ rise }) => rise?.from ?? null],
    [text('To'), ({ rise }) => rise?.to ?? null],
    [figure('One way, before (ms)', 3), ({ rise }) => rise?.beforeMs ?? null],
    [figure('One way, after (ms)', 3), ({ rise }) => rise?.afterMs ?? null],
  ]);

export const sharedTable = (result: Result, decimals: number): Table =>
  tableOf(sharedStretchesOf(result), [
    [text('Segment'), ({ cable }) => cable.name],
    [figure('From KP', decimals), ({ fromKp }) => fromKp],
    [figure('To KP', decimals), ({ toKp }) => toKp],
    [figure('Length (km)', decimals), ({ fromKp, toKp }) => toKp - fromKp],
    [text('Runs near'), (stretch) => stretch.with],
  ]);
