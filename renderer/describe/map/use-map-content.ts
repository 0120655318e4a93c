import { useEffect, useState } from "react";
import type { GazetteerPlace } from "../../../shared/geo";
import { callEngine } from "../../engine/client";
import { notifyFailure } from "../../stores/notices";
import { loadOutlines, type MapOutline } from "./outlines";
import { fromScreen, unproject, type Size, type View } from "./projection";

/** The world's width in pixels from which towns are named, and from which the fine coasts are worth their 4 MB. */
const townsScale = 1_500;
const fineScale = 5_000;
const restMs = 120;

/** What there is to draw in a view. What was there stays until its successor has arrived. */
export function useMapContent(view: View, size: Size): { outlines: MapOutline[]; places: GazetteerPlace[] } {
  const [outlines, setOutlines] = useState<MapOutline[]>([]);
  const [places, setPlaces] = useState<GazetteerPlace[]>([]);

  const detail = view.scale < fineScale ? "coarse" : "fine";
  useEffect(() => {
    let wanted = true;
    loadOutlines(detail).then((loaded) => wanted && setOutlines(loaded), notifyFailure);
    return () => void (wanted = false);
  }, [detail]);

  useEffect(() => {
    if (view.scale < townsScale) return setPlaces([]);
    const southWest = unproject(fromScreen([0, size.height], view, size));
    const northEast = unproject(fromScreen([size.width, 0], view, size));
    const timer = setTimeout(
      () => callEngine("describe", "placesInView", { southWest, northEast }).then(setPlaces, notifyFailure),
      restMs,
    );
    return () => clearTimeout(timer);
  }, [view, size]);

  return { outlines, places };
}
