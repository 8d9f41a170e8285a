// Turns each kind of edit into the rows that it changes.
import { InputError } from '../../../domain/errors';
import { newScenario } from '../../../domain/scenario/presets';
import { isRelief } from '../../../domain/scenario/reliefs';
import type { Scenario } from '../../../domain/scenario/scenario';
import { shareUnchanged } from '../../../domain/scenario/share-unchanged';
import type { Edit } from '../../api';
import { freeName } from '../file-names';
import type { Change, Step } from './history';
import type { Project } from '../project';
import { filesOf, mapFiles } from '../exchange/scenario-files';

export function scenarioChange(project: Project, id: number, scenario: Scenario | null): Change[] {
  const before = project.scenario(id);
  // Otherwise each step of undo would hold its own copy of every layer.
  const after = shareUnchanged(before, scenario);
  return after === before ? [] : [{ table: 'scenarios', id, before, after }];
}

export function additionStep(project: Project, label: string, scenario: Scenario): Step & { scenarioId: number } {
  const isTaken = (name: string): boolean => project.scenarios.some((entry) => entry.scenario.name === name);
  const after = { ...scenario, name: freeName(scenario.name || 'Scenario', isTaken) };
  const id = project.scenarioTable.reserve();
  return { label, scenarioId: id, changes: [{ table: 'scenarios', id, before: null, after }] };
}

function replacementStep(project: Project, label: string, id: number, scenario: Scenario | null): Step {
  return { label, scenarioId: id, changes: scenarioChange(project, id, scenario) };
}

/** A new scenario starts on the grids that the open one uses. */
function blankScenario(project: Project): Scenario {
  const { bathymetry, currency } = project.scenario(project.openScenarioId);
  return { ...newScenario('Scenario'), ...(bathymetry && { bathymetry }), ...(currency && { currency }) };
}

function sourceStep(project: Project, label: string, id: number, after: string | null): Step {
  const before = project.source(id).name;
  if (after === before) return { label, changes: [] };
  if (after !== null && (isRelief(after) || project.sourceNamed(after))) {
    throw new InputError(`Another grid is named "${after}". Choose another name.`);
  }
  const following = project.scenarios
    .filter(({ scenario }) => filesOf(scenario).some(({ file }) => file === before))
    .flatMap((entry) => {
      const scenario = mapFiles(entry.scenario, ({ file }) => (file === before ? after : file));
      return scenarioChange(project, entry.id, scenario);
    });
  return { label, changes: [{ table: 'sources', id, before, after }, ...following] };
}

function resultStep(project: Project, label: string, id: number, after: string | null): Step {
  const { name: before, scenarioId } = project.result(id);
  return { label, scenarioId, changes: after === before ? [] : [{ table: 'results', id, before, after }] };
}

export function stepFor(project: Project, edit: Edit): Step {
  switch (edit.kind) {
    case 'setScenario': {
      const named = { ...edit.scenario, name: edit.scenario.name || project.scenario(edit.id).name };
      return { ...replacementStep(project, edit.label, edit.id, named), mergeKey: edit.mergeKey };
    }
    case 'addScenario':
      return additionStep(project, 'Add scenario', edit.scenario ?? blankScenario(project));
    case 'duplicateScenario': {
      const original = project.scenario(edit.id);
      return additionStep(project, 'Duplicate scenario', { ...original, name: `${original.name?.slice(0, 490)} copy` });
    }
    case 'renameScenario':
      return replacementStep(project, 'Rename scenario', edit.id, { ...project.scenario(edit.id), name: edit.name });
    case 'deleteScenario':
      if (project.scenarios.length === 1)
        throw new InputError('A project keeps at least one scenario. Add another first.');
      return replacementStep(project, 'Delete scenario', edit.id, null);
    case 'renameSource':
      return sourceStep(project, 'Rename grid', edit.id, edit.name);
    case 'deleteSource':
      return sourceStep(project, 'Delete grid', edit.id, null);
    case 'renameResult':
      return resultStep(project, 'Rename result', edit.id, edit.name);
    case 'deleteResult':
      return resultStep(project, 'Delete result', edit.id, null);
  }
}
