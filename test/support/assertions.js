import { expect, vi } from "vitest";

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

/** Returns how often `work` calls a built-in method. */
export function callsOf(owner, method, work) {
  const spy = vi.spyOn(owner, method);
  try {
    work();
    return spy.mock.calls.length;
  } finally {
    spy.mockRestore();
  }
}
