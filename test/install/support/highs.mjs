/** A script that prints "Optimal", from the folder of an installation. */
export const SOLVE_WITH_HIGHS = `require('highs')().then((highs) => console.log(highs.solve('Minimize x Subject To c: x >= 1 End').Status))`;
