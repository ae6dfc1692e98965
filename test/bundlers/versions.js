export const VERSIONS = [6, 7, 8];
