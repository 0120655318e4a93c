import { useState, type DependencyList } from "react";
import { useLoad, type Loaded } from "../engine/use-load";
import { useCatalogue } from "./store";

/** As `useLoad`, but also after the catalogue has changed, and the last value stays in view until the next is there. */
export function useCatalogueLoad<T>(
  load: (signal: AbortSignal) => Promise<T>,
  dependencies: DependencyList,
): Loaded<T> {
  const revision = useCatalogue((state) => state.revision);
  const loaded = useLoad(load, [revision, ...dependencies]);
  const [last, setLast] = useState<T>();
  if (!loaded.loading && loaded.value !== last) setLast(loaded.value);
  return { ...loaded, value: loaded.loading ? last : loaded.value };
}
