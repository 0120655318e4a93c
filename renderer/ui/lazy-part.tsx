import { useEffect, useState, type ComponentType, type ReactElement } from "react";

/**
 * A component whose code loads on first use; a Guard above it shows a failure to load. React's own `lazy` would hold
 * the part back for 300 ms, against a flicker that code from the local drive does not cause.
 */
export function lazyPart<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function LazyPart(props: Props): ReactElement | null {
    const [outcome, setOutcome] = useState<{ error?: unknown }>({});
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (component) => {
          Loaded = component;
          setOutcome({});
        },
        (error: unknown) => setOutcome({ error }),
      );
    }, []);
    if (outcome.error) throw outcome.error;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
