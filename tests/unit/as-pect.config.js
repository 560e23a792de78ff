export default {
  entries: ["tests/unit/*.spec.ts"],
  include: [],
  disclude: [/node_modules/],
  // The layers under test ask the host little but to yield, and for the size of memory.
  instantiate(memory, createImports, instantiate, binary) {
    const host = {
      progress: () => 0,
      fact: () => 1 << 24,
      ...Object.fromEntries(["fileRead", "fileOpen", "fileWrite", "fileClose"].map((name) => [name, () => -1])),
      abandon() {},
      complain() {
        throw new Error("a contract was broken");
      },
      growMemory: () => 0,
      showMessage: () => {},
      decode: () => 0,
      digestWords: () => 0,
    };
    return instantiate(binary, createImports({ env: { memory }, host }));
  },
  outputBinary: false,
};
