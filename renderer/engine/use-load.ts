import { useEffect, useState, type DependencyList } from "react";
import { toFailureData, type FailureData } from "../../shared/io";

export interface Loaded<T> {
  value?: T;
  failure?: FailureData;
  loading: boolean;
}

/** Loads a value for a component, again when `dependencies` change. An outdated load is cancelled. */
export function useLoad<T>(load: (signal: AbortSignal) => Promise<T>, dependencies: DependencyList): Loaded<T> {
  const [state, setState] = useState<Loaded<T>>({ loading: true });
  useEffect(() => {
    const cancel = new AbortController();
    const settle = (result: Omit<Loaded<T>, "loading">): void => {
      if (!cancel.signal.aborted) setState({ ...result, loading: false });
    };
    setState((previous) => (previous.loading ? previous : { loading: true }));
    load(cancel.signal).then(
      (value) => settle({ value }),
      (error) => settle({ failure: toFailureData(error) }),
    );
    return () => cancel.abort();
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, dependencies);
  return state;
}
