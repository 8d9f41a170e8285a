import { access } from 'node:fs/promises';
import { InputError } from '../../domain/errors';
import { isSameFile } from '../../platform/same-file';
import { noSuchProject } from '../../store/failures';
import type { Events, ProjectState } from '../api';
import { openExampleProject } from './example-projects';
import { Project } from './project';
import { RunningJobs } from './jobs/running-jobs';

export interface WorkspaceListeners {
  project(state: ProjectState | null): void;
  progress(progress: Events['progress']): void;
  /** Without it, solves make no drafts. */
  draft?(draft: Events['draft']): void;
  network?(network: Events['network']): void;
  notice(notice: Events['notice']): void;
}

/** Which project a window has open, and the work that runs on it. A project that fails to open leaves the last open. */
export class Workspace {
  readonly jobs: RunningJobs;
  current?: Project;

  constructor(readonly listeners: WorkspaceListeners) {
    this.jobs = new RunningJobs(listeners.progress);
  }

  get project(): Project {
    if (!this.current) throw new InputError('No project is open. Create or open one first.');
    return this.current;
  }

  state(): ProjectState | null {
    return this.current?.state() ?? null;
  }

  open(path: string): ProjectState {
    return this.holds(path) ? this.project.state() : this.show(Project.open(path));
  }

  /** Waits off this thread for the file's disk, which may be a share that was lost. */
  async openOnceFound(path: string): Promise<ProjectState> {
    await access(path).catch(() => Promise.reject(noSuchProject(path)));
    return this.open(path);
  }

  async create(path: string): Promise<ProjectState> {
    this.current?.refuseOwnFile(path);
    return this.show(await Project.create(path));
  }

  async openExample(job: string, id: string, folder: string): Promise<ProjectState> {
    // It may be this very example.
    if (this.current?.file.path.startsWith(folder)) this.close();
    return this.show(await this.jobs.run(job, (watch) => openExampleProject(id, folder, watch)));
  }

  close(): void {
    this.release();
    this.listeners.project(null);
  }

  private holds(path: string): boolean {
    return !!this.current && isSameFile(path, this.current.file.path);
  }

  private release(): void {
    if (!this.current) return;
    this.jobs.cancelAll();
    this.current.close();
    this.current = undefined;
  }

  private show(project: Project): ProjectState {
    this.release();
    this.current = project;
    project.onChange = () => this.listeners.project(project.state());
    project.onChange();
    return project.state();
  }
}
