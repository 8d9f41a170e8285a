// The kinds of value that a scenario's fields hold.
import { z } from 'zod';

export const name = z.string().min(1).max(500);
export const price = z.number().min(0).max(1e15);
export const pricePerKm = z.number().positive().max(1e15);
export const depthM = z.number().min(0).max(12_000);
export const slopeDeg = z.number().min(0).max(90);
export const slackPercent = z.number().min(0).max(100);
