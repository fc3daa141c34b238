/** How deeply declarations, and the code around documented ones, may nest. */
export const maxCodeDepth = 200;
