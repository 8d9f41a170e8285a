import { moduleOfStudy, STUDY_KINDS } from '../domain/studies';
import type { StudyCommand } from './study-command';

const MODULES = import.meta.glob<StudyCommand>('./studies/*.ts', { eager: true, import: 'command' });

export const STUDY_COMMANDS = STUDY_KINDS.map((kind) => ({ kind, command: moduleOfStudy(kind, MODULES) }));
