import { moduleOfStudy, type StudyKind } from '../../domain/studies';

/** Each study's module exports a function that has the study's name. */
const MODULES = import.meta.glob<Record<string, unknown>>(['./*.ts', '!./index.ts'], { eager: true });

export const performerOfStudy = (kind: StudyKind): unknown => moduleOfStudy(kind, MODULES)[kind];
