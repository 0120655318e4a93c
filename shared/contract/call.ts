import type { z } from "zod";
import type { Job } from "../io";

/** One call from the window to an engine. `Result` and `Update` exist for the compiler alone. */
export interface Call<Request = never, Result = unknown, Update = unknown> {
  readonly request: z.ZodType;
  /** The files and folders that the request would touch. The engine refuses any that the user did not choose. */
  readonly paths: (request: Request) => string[];
  readonly types?: { result: Result; update: Update };
}

/** `call<Result, Update>()(schema, paths)`: two steps, so that the request's type is inferred and the others stated. */
export function call<Result, Update = never>(): <Request>(
  request: z.ZodType<Request>,
  paths?: (request: Request) => string[],
) => Call<Request, Result, Update> {
  return (request, paths = () => []) => ({ request, paths });
}

export type RequestOf<C> = C extends Call<infer Request> ? Request : never;
export type ResultOf<C> = C extends Call<never, infer Result> ? Result : never;
export type UpdateOf<C> = C extends Call<never, unknown, infer Update> ? Update : never;

export interface CallContext<Update = never> extends Job {
  /** Sends a partial result ahead of the final one. Typed arrays in it are copied. */
  send(update: Update): void;
  /** Lets the window reach files that a chosen file stands for, such as a deposit's sources. */
  grant(paths: string[]): Promise<void>;
  /** How the system would reach a URL, such as "PROXY cache:3128; DIRECT". */
  systemProxy?(url: string): Promise<string>;
}

/** A missing or mistyped handler fails to compile. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: (
    request: RequestOf<Calls[Name]>,
    context: CallContext<UpdateOf<Calls[Name]>>,
  ) => Promise<ResultOf<Calls[Name]>>;
};
