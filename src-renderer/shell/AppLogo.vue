<script setup lang="ts">
defineProps<{ size: number }>();
</script>

<template>
  <svg :width="size" :height="size" viewBox="0 0 48 48" aria-hidden="true">
    <rect width="48" height="48" rx="11" fill="#0b4f80" />
    <path d="M0 31c9-7 16 4 25-1s15-5 23-1v8a11 11 0 0 1-11 11H11A11 11 0 0 1 0 37z" fill="#083b61" />
    <path d="M12 36c5-3 9-7 12-12 1-5 0-8-2-12M24 24c5 0 9 1 13 4" fill="none" stroke="#ff9a3d" stroke-width="3" />
    <g fill="#fff">
      <circle cx="12" cy="36" r="3.6" />
      <circle cx="22" cy="11.5" r="3.6" />
      <circle cx="37" cy="28" r="3.6" />
    </g>
    <path d="m24 19 5 5-5 5-5-5z" fill="#ff9a3d" />
  </svg>
</template>
