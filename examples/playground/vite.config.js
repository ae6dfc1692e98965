// Relative addresses, so that the built site can be served from any folder. The page holds the
// whole compiler and the editor, and needs both at once, so there is nothing to split off.
export default { base: "./", build: { chunkSizeWarningLimit: 1500 } };
