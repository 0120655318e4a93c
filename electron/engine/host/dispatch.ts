import type { Call, Outcome } from "../../../shared/contract";
import { describeIssues } from "../../../shared/deposit";
import { phrase } from "../../../shared/i18n";
import { Failure, toFailureData } from "../../../shared/io";

/** A table of calls with its handlers, after the compiler has matched the two. */
export interface Service<Context> {
  calls: Record<string, Call>;
  handlers: Record<string, (request: never, context: Context) => Promise<unknown>>;
}

/** The one place where a message from the window is checked: its name, its shape, and the paths that it touches. */
export async function dispatch<Context>(
  { calls, handlers }: Service<Context>,
  name: unknown,
  payload: unknown,
  context: Context,
  requirePaths: (paths: string[]) => Promise<void>,
): Promise<Outcome> {
  try {
    if (typeof name !== "string" || !Object.hasOwn(calls, name))
      throw new Failure("invalid", phrase("There is no such call."));
    const parsed = calls[name].request.safeParse(payload);
    if (!parsed.success)
      throw new Failure(
        "invalid",
        phrase('The request "{name}" is malformed: {issues}.', { name, issues: describeIssues(parsed.error) }),
      );
    const request = parsed.data as never;
    await requirePaths(calls[name].paths(request));
    return { ok: true, value: await handlers[name](request, context) };
  } catch (error) {
    const failure = toFailureData(error);
    if (failure.kind === "internal") console.error(error);
    return { ok: false, failure };
  }
}
