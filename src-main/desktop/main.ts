import { app } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProjectPath } from '../service/project/file-names';
import { startApplication } from './application';
import { declareScheme, servePages } from './pages';
import { confineWindows, cutOffNetwork } from './security';

if (process.env.SEABRANCH_USER_DATA) app.setPath('userData', resolve(process.env.SEABRANCH_USER_DATA));

function projectAmong(argv: string[], folder: string): string | undefined {
  const argument = argv.slice(1).findLast(isProjectPath);
  // A Linux desktop may hand over a URL.
  return argument && (argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(folder, argument));
}

let firstProject = projectAmong(process.argv, process.cwd());
let show = (project?: string): void => {
  firstProject = project ?? firstProject;
};

// A second start, such as a double-click on a project, hands its project to the first and ends.
if (app.requestSingleInstanceLock()) {
  app.on('second-instance', (_event, argv, folder) => show(projectAmong(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  declareScheme();
  confineWindows();
  void app.whenReady().then(() => {
    cutOffNetwork();
    servePages();
    show = startApplication(firstProject);
  });
} else {
  app.quit();
}
