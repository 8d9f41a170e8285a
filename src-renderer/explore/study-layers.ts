export function useStudyLayers(): void {}
