// Scenarios and results have new fields, each neutral when absent, so nothing stored changes. The new number keeps
// version 2, which would ignore them, from opening the file.
export const protectionAndOwnership = '';
