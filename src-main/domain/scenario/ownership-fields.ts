// The fields that say what a network costs to install and to own: its faults, its ship and its budget.
import { z } from 'zod';
import { depthM, name, price } from './values';

const days = z.number().min(0).max(3650);
const kmPerDay = z.number().min(0.01).max(10_000);
const percent = z.number().min(0).max(1000);

export const faultsSchema = z.strictObject({
  byDepth: z
    .array(
      z.strictObject({
        maxDepthM: depthM.optional().describe('Used down to this depth. Absent: at any depth that no other takes.'),
        perThousandKmYear: z.number().min(0).max(10_000),
      }),
    )
    .min(1)
    .max(20)
    .describe('Of seabed. Below the deepest there are no faults.'),
  buriedFactor: z.number().min(0).max(100).optional().describe('Multiplies the rate of buried cable. Default 1.'),
  repairCost: price.optional().describe('Default 1,500,000.'),
  repairDays: days.optional().describe('Out of service for each fault. Default 30.'),
  years: z.int().min(1).max(200).optional().describe('The life of the system. Default 25.'),
  discountPercent: z.number().min(0).max(100).optional().describe('A year. Default 0.'),
  maintenancePercent: percent.optional().describe('A year, of what it costs to build. It never moves a route.'),
});

export const shipSchema = z.strictObject({
  dayRate: price.optional(),
  layKmPerDay: kmPerDay.optional().describe('Of seabed where the cable is not buried. Default 150.'),
  ploughKmPerDay: kmPerDay.optional().describe('Where it is. Default 15.'),
  daysPerLanding: days.optional().describe('For each end of a cable at a station.'),
  daysPerUnit: days.optional(),
  daysPerCrossing: days.optional(),
  capacityTonnes: z.number().positive().max(1e6).optional().describe('Of cable in one load.'),
});

export const budgetLineSchema = z.strictObject({
  name,
  fixed: price.optional(),
  perKm: price.optional().describe('Of seabed.'),
  perStation: price.optional(),
  percent: percent.optional().describe('Of the network’s cost and the lines above this one.'),
});
