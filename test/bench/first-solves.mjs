// What everyone runs first: typed towns on the bundled relief, with a new project's defaults.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, scratch } from './timing.mjs';

const CASES = [
  { name: 'One bay, four towns', towns: ['Tallinn', 'Helsinki', 'Hanko', 'Paldiski'] },
  { name: 'One cable across the Atlantic', towns: ['Brest, France', 'Halifax, Canada'] },
  {
    name: 'The North Sea, five towns',
    towns: ['Aberdeen, United Kingdom', 'Stavanger', 'Esbjerg', 'Den Helder', 'Lowestoft'],
  },
  {
    name: 'The Caribbean, eight towns',
    towns: [
      'Miami',
      'Havana',
      'Kingston, Jamaica',
      'Santo Domingo',
      'San Juan, Puerto Rico',
      'Willemstad',
      'Cartagena, Colombia',
      'Colón, Panama',
    ],
  },
  { name: 'East Asia, five towns', towns: ['Busan', 'Hong Kong', 'Da Nang', 'Manila', 'Singapore'] },
  {
    name: 'A protected ring of four towns',
    towns: ['Lisbon', 'Ponta Delgada', 'Funchal', 'Las Palmas de Gran Canaria'],
    more: { protection: {} },
  },
];

const ask = (...args) => node(['out/main/cli.js', ...args, '--json']).output;

export const newProject = () => ask('new');

function newProjectWith(towns) {
  const rows = towns.map((town) => ask('places', town).places[0]).map(({ name, lat, lon }) => [name, name, lat, lon]);
  const list = join(scratch, 'towns.csv');
  writeFileSync(list, ['region,name,lat,lon', ...rows].join('\n'));
  return ask('new', '--stations', list);
}

export const firstSolves = () => CASES.map(({ name, towns, more }) => [name, { ...newProjectWith(towns), ...more }]);
