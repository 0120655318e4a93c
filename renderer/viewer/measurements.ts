// Measurements live in the deposit, tied to digests. One that is made before its file has been read waits in the view.
import type { Deposit, DepositFile, MeasuredPoint } from "../../shared/deposit";
import type { Vec3 } from "../../shared/geometry";
import { currentDeposit, newId, now, replaceDeposit } from "../stores/deposit";
import { digestOf } from "./arrangement";
import type { Pick } from "./scene/viewer";
import { setView, useView, type ViewState, type WaitingMeasurement } from "./view-store";

type Place = { drawableId: string; point: Vec3 };

export interface ShownMeasurement {
  id: string;
  from: Place;
  to: Place;
}

/** Those whose two ends lie in files that are in the view, and are still the bytes that were measured. */
export function shownMeasurements({ drawables, waiting }: ViewState, deposit: Deposit): ShownMeasurement[] {
  const placeOf = (end: MeasuredPoint | WaitingMeasurement["from"]): Place | undefined => {
    const drawable = drawables.find((shown) =>
      "file" in end
        ? isSameFile(shown.file, end.file)
        : shown.file.id === end.fileId && digestOf(deposit, shown) === end.sha256,
    );
    return drawable && { drawableId: drawable.id, point: end.point };
  };
  return [...(deposit.measurements ?? []), ...waiting].flatMap((measurement) => {
    const [from, to] = [placeOf(measurement.from), placeOf(measurement.to)];
    return from && to ? { id: measurement.id, from, to } : [];
  });
}

function isSameFile(a: DepositFile, b: DepositFile): boolean {
  return a.id === b.id && a.bytes === b.bytes && a.modified === b.modified;
}

/** The first click starts a measurement, and the second ends it. */
export function measureAt(pick: Pick): void {
  const { measuringFrom, drawables, waiting } = useView.getState();
  const [from, to] = [measuringFrom, pick].map((end) => {
    const file = drawables.find(({ id }) => id === end?.drawableId)?.file;
    return end && file && { file, point: end.point };
  });
  if (!from || !to) return setView({ measuringFrom: pick });
  setView({ measuringFrom: null, waiting: [...waiting, { id: newId(), time: now(), from, to }] });
  keepMeasurements();
}

/** Moves into the deposit those that waited for a digest which is now known. */
export function keepMeasurements(): void {
  const { waiting } = useView.getState();
  const tied = ({ file, point }: WaitingMeasurement["from"]): MeasuredPoint | undefined => {
    const sha256 = currentDeposit().files.find((present) => isSameFile(present, file))?.inspection?.sha256;
    return sha256 === undefined ? undefined : { fileId: file.id, sha256, point };
  };
  const ready = waiting.flatMap((measurement) => {
    const [from, to] = [tied(measurement.from), tied(measurement.to)];
    return from && to ? { ...measurement, from, to } : [];
  });
  if (ready.length === 0) return;
  setView({ waiting: waiting.filter(({ id }) => !ready.some((kept) => kept.id === id)) });
  replaceDeposit((deposit) => ({ ...deposit, measurements: [...(deposit.measurements ?? []), ...ready] }));
}

export function removeMeasurements(ids: string[]): void {
  const stays = ({ id }: { id: string }): boolean => !ids.includes(id);
  setView({ waiting: useView.getState().waiting.filter(stays) });
  replaceDeposit((deposit) =>
    deposit.measurements?.every(stays) === false
      ? { ...deposit, measurements: deposit.measurements.filter(stays) }
      : deposit,
  );
}
