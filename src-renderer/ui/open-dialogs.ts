import { shallowReactive } from 'vue';

/** The uppermost last. */
export const openDialogs = shallowReactive<HTMLDialogElement[]>([]);
