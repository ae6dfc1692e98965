/** The editor and the worker check a formula alike. */
export const options = {
  load() {
    throw new Error("the playground has no files");
  },
};
