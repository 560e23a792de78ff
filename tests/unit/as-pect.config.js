export default {
  entries: ["tests/unit/*.spec.ts"],
  include: [],
  disclude: [/node_modules/],
  // The layers under test ask the host only to yield, and for more memory, of which there is none.
  instantiate(memory, createImports, instantiate, binary) {
    const host = { progress: () => 0, fact: () => 0, growMemory: () => 0, showMessage: () => {}, decode: () => 0 };
    return instantiate(binary, createImports({ env: { memory }, host }));
  },
  outputBinary: false,
};
