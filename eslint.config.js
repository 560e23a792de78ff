import js from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["build/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }] } },
  {
    files: ["assembly/**", "tools/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["bin/**", "tests/unit/*.js"], languageOptions: { globals: { process: "readonly" } } },
  // Each folder of the module imports only from those before it.
  ["base", "go", "sgf", "formats", "engine", "game", "view", "storage"].map((layer, index, layers) => ({
    files: [`assembly/${layer}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [...layers.slice(index + 1), "app"].map((later) => `../${later}/*`) },
      ],
    },
  })),
  ["shell", "commands", "tools", "activities", "menus"].map((layer, index, layers) => ({
    files: [`assembly/app/${layer}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            ...layers.slice(index + 1).map((later) => `../${later}/*`),
            "../desktop/*",
            "../events",
            "../input",
          ],
        },
      ],
    },
  })),
);
