<script setup lang="ts">
import { boundsAround, lonNear, type LonLat } from '@domain/geo/geodesy';
import { useTemplateRef, watch } from 'vue';
import { TILE_SIZE_PX } from '../map/painted-tiles';
import { palette } from '../map/palette';
import { paintRelief } from '../map/relief/paint';
import { resampleRelief } from '../map/relief/resample';
import { tilePixels, windowOf, worldShareOf } from '../map/tile-pixels';
import { api } from '../project/api';

/** The seabed round an example's places. */
const { places } = defineProps<{ places: LonLat[] }>();
const canvas = useTemplateRef('canvas');
const MARGIN = 1.45;

watch([canvas, palette], async () => {
  if (!canvas.value || !places.length) return;
  const [west, south, east, north] = boundsAround(places);
  const [left, top] = worldShareOf([west, north]);
  const [right, bottom] = worldShareOf([east, south]);
  const span = MARGIN * Math.max(right - left, bottom - top, 0.005);
  // The picture is painted as a map tile that lies between the usual ones.
  const zoom = -Math.log2(span);
  const x = (left + right) / 2 / span - 0.5;
  const y = (top + bottom) / 2 / span - 0.5;
  const pixels = tilePixels(zoom, x, y, TILE_SIZE_PX, 1);
  const relief = resampleRelief(await api.elevationWindows(...windowOf(pixels), []), pixels);
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  context.drawImage(paintRelief(relief, zoom, { palette: palette.value, shading: true, coastline: true }), 0, 0);
  Object.assign(context, {
    fillStyle: palette.value.network,
    strokeStyle: palette.value.halo,
    lineWidth: TILE_SIZE_PX / 80,
  });
  for (const [lon, lat] of places) {
    const [across, down] = worldShareOf([lonNear(lon, (west + east) / 2), lat]);
    context.beginPath();
    context.arc(
      TILE_SIZE_PX * (across / span - x),
      TILE_SIZE_PX * (down / span - y),
      TILE_SIZE_PX / 32,
      0,
      2 * Math.PI,
    );
    context.fill();
    context.stroke();
  }
});
</script>

<template>
  <canvas ref="canvas" :width="TILE_SIZE_PX" :height="TILE_SIZE_PX" aria-hidden="true" />
</template>
