import js from "@eslint/js";
import ts from "typescript-eslint";

export default [{ ignores: ["test-results"] }, js.configs.recommended, ...ts.configs.recommended];
