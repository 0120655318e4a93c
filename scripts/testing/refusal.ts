/** An error as the file system gives it. */
export function refusal(code: string): Error {
  return Object.assign(new Error(`${code}: refused`), { code, syscall: "test" });
}
