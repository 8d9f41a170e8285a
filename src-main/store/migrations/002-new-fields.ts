// Scenarios and results have new fields, and results a new origin. Stored documents stay as they are, since each field is
// neutral when absent. The new number alone keeps version 1, which would ignore them, from opening the file.
export const newFields = '';
