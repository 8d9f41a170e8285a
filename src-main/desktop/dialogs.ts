import { app, dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { FileKind } from '../service/api';
import { fileNameFor, PROJECT_EXTENSION } from '../service/project/file-names';
import type { Preferences } from '../service/preferences';

const GRID_EXTENSIONS = [
  'grd',
  'nc',
  'nc4',
  'cdf',
  'tif',
  'tiff',
  'bag',
  'flt',
  'bil',
  'asc',
  'xyz',
  'txt',
  'csv',
  'gz',
  'zip',
];
const MAP_EXTENSIONS = 'geojson json kml kmz gpx gpkg shp 000 dxf gml xml gdbtable tab mif fgb zip'.split(' ');
const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xyz', 'dat', 'rpl', 'xlsx', 'xlsm', 'ods'];

const FILES_TO_OPEN: Record<FileKind | 'project', FileFilter & { title: string }> = {
  project: { title: 'Open Project', name: 'Seabranch projects', extensions: [PROJECT_EXTENSION.slice(1)] },
  bathymetry: { title: 'Import Bathymetry', name: 'Grids', extensions: GRID_EXTENSIONS },
  classRaster: { title: 'Import Raster of Classes', name: 'Grids', extensions: GRID_EXTENSIONS },
  hazardRaster: { title: 'Import Hazard Raster', name: 'Grids', extensions: GRID_EXTENSIONS },
  stationList: {
    title: 'Import Stations',
    name: 'Station lists',
    extensions: [...TABLE_EXTENSIONS, ...MAP_EXTENSIONS],
  },
  layer: { title: 'Import Layer', name: 'Layers', extensions: [...MAP_EXTENSIONS, ...TABLE_EXTENSIONS] },
  route: { title: 'Price a Route', name: 'Routes', extensions: [...MAP_EXTENSIONS, ...TABLE_EXTENSIONS] },
  scenario: { title: 'Import Scenario', name: 'Scenarios', extensions: ['json'] },
};

/** Native dialogs, which start in the folder that was used last. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
  ) {}

  chooseFiles(kind: FileKind | 'project'): Promise<string[]> {
    const { title, ...filter } = FILES_TO_OPEN[kind];
    return this.choose({
      title,
      filters: [filter, { name: 'All files', extensions: ['*'] }],
      properties: kind === 'bathymetry' ? ['openFile', 'multiSelections'] : ['openFile'],
    });
  }

  async chooseFolder(title: string): Promise<string | null> {
    const [folder] = await this.choose({ title, properties: ['openDirectory', 'createDirectory'] });
    return folder ?? null;
  }

  /** The path has the extension of `suggestion`, typed or not. */
  async chooseTarget(title: string, suggestion: string): Promise<string | null> {
    const extension = extname(suggestion);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder, fileNameFor(suggestion.slice(0, -extension.length)) + extension),
      filters: [{ name: `${extension} files`, extensions: [extension.slice(1)] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    this.preferences.change({ lastFolder: dirname(filePath) });
    if (filePath.toLowerCase().endsWith(extension)) return filePath;
    // The dialog asked about the name as it was typed, not about this one.
    const path = filePath + extension;
    return !existsSync(path) || (await this.confirm(`"${path}" already exists.`, 'Replace')) ? path : null;
  }

  async confirm(message: string, action: string): Promise<boolean> {
    const options = { type: 'warning' as const, message, buttons: [action, 'Cancel'], defaultId: 1, cancelId: 1 };
    return (await dialog.showMessageBox(this.window, options)).response === 0;
  }

  async tell(message: string, detail: string): Promise<void> {
    await dialog.showMessageBox(this.window, { type: 'info', title: 'Seabranch', message, detail });
  }

  private get folder(): string {
    const { lastFolder } = this.preferences.values;
    return lastFolder && existsSync(lastFolder) ? lastFolder : app.getPath('documents');
  }

  private async choose(options: OpenDialogOptions): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, { defaultPath: this.folder, ...options });
    if (canceled || !filePaths.length) return [];
    this.preferences.change({ lastFolder: dirname(filePaths[0]) });
    return filePaths;
  }
}
