import { useState, type DependencyList } from "react";
import { create } from "zustand";
import type { Search } from "../../shared/catalogue";
import { useLoad, type Loaded } from "../engine/use-load";

export type CatalogueTab = "buildings" | "datasets" | "query";

/** It outlives the screen, so that a search is still there after a look at the deposit. */
interface CatalogueState {
  tab: CatalogueTab;
  search: Search;
  buildingId: string | null;
  datasetName: string | null;
  sparql: string | null;
  /** Raised when the catalogue on disk may have changed. Whatever shows it loads again. */
  revision: number;
}

export const useCatalogue = create<CatalogueState>(() => ({
  tab: "buildings",
  search: {},
  buildingId: null,
  datasetName: null,
  sparql: null,
  revision: 0,
}));

export function reloadCatalogue(): void {
  useCatalogue.setState(({ revision }) => ({ revision: revision + 1 }));
}

export function showBuilding(buildingId: string | null): void {
  useCatalogue.setState({ tab: "buildings", buildingId });
}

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
