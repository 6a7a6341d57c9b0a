export * from "../dist/text.cjs";
