import { expect } from "vitest";

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error, but there was none");
}

/** Expects an error of exactly this class and message. */
export function expectError(work, ErrorClass, message) {
  const error = errorOf(work);
  expect(error.constructor).toBe(ErrorClass);
  expect(error.message).toBe(message);
}
