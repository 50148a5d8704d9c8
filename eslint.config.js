import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const DATABASE = "/^(db|tx|driversDb)$/";
const IN_THE_STORE = "Queries belong in src/store: call a function of the store's.";
const FROM_THE_CLOCK = "Take the time from the context's now().";

export default defineConfig(
  { ignores: ["dist", "src/store/generated", ".quotaroute"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["{src,workers}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // The store holds the queries, and the context holds the clock.
    files: ["src/{operations,api}/**", "workers/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^pg\\b|^@prisma/|/generated/", message: IN_THE_STORE }] },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: `MemberExpression[object.name=${DATABASE}]`, message: IN_THE_STORE },
        { selector: `MemberExpression[object.property.name=${DATABASE}]`, message: IN_THE_STORE },
        { selector: "MemberExpression[property.name=/^\\$/]", message: IN_THE_STORE },
        { selector: "NewExpression[callee.name=Date][arguments.length=0]", message: FROM_THE_CLOCK },
        { selector: "MemberExpression[object.name=/^Date(Time)?$/][property.name=now]", message: FROM_THE_CLOCK },
      ],
    },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
);
