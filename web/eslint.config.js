import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  {
    ignores: ["src/storage/shelf.ts", "src/storage/storage.ts"],
    rules: {
      "no-restricted-globals": ["error", "localStorage", "sessionStorage"],
      "no-restricted-imports": ["error", { patterns: ["**/storage.ts"] }],
    },
  },
  { ignores: ["eslint.config.js"] },
];
