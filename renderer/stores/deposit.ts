import { create } from "zustand";
import { emptyDeposit, withReadings, type Deposit } from "../../shared/deposit";
import { fillFromFiles, withBuildingUuid } from "../../shared/describe";

interface DepositState {
  /** An empty one while none is open, so that selectors need no null check. */
  deposit: Deposit;
  open: boolean;
  past: Deposit[];
  future: Deposit[];
}

const closed: DepositState = { deposit: emptyDeposit("", ""), open: false, past: [], future: [] };
export const useDepositStore = create<DepositState>(() => closed);

const undoDepth = 200;
let lastMergeKey: string | undefined;

export const newId = (): string => crypto.randomUUID();
export const now = (): string => new Date().toISOString();

/** Reads a part of the open deposit. The selector must return what is stored, not a new object. */
export function useDeposit<T>(selector: (deposit: Deposit) => T): T {
  return useDepositStore((state) => selector(state.deposit));
}

export function currentDeposit(): Deposit {
  return useDepositStore.getState().deposit;
}

export function setDeposit(deposit: Deposit | null): void {
  lastMergeKey = undefined;
  useDepositStore.setState(deposit ? { ...closed, deposit: withBuildingUuid(deposit), open: true } : closed);
}

/**
 * A change that the user made: it is saved, and can be undone. `change` must be pure. Consecutive edits with one
 * `mergeKey`, such as the keystrokes in one field, are undone together.
 */
export function replaceDeposit(change: (deposit: Deposit) => Deposit, mergeKey?: string): void {
  const { deposit, past, open } = useDepositStore.getState();
  const changed = change(deposit);
  if (!open || changed === deposit) return;
  const merged = mergeKey !== undefined && mergeKey === lastMergeKey;
  lastMergeKey = mergeKey;
  useDepositStore.setState({
    deposit: changed,
    past: merged ? past : [...past, deposit].slice(-undoDepth),
    future: [],
  });
}

/** A fact that is not the user's to undo, such as an inspection or an export. `change` must be pure. */
export function recordInDeposit(change: (deposit: Deposit) => Deposit): void {
  useDepositStore.setState(({ deposit, open }) => (open ? { deposit: change(deposit) } : {}));
}

/** Brings the values that come from the files up to date. */
export function filled(deposit: Deposit): Deposit {
  return fillFromFiles(deposit, newId);
}

export function undo(): void {
  travel("past", "future");
}

export function redo(): void {
  travel("future", "past");
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useDepositStore.getState();
  const snapshot = state[from].at(-1);
  if (!snapshot) return;
  lastMergeKey = undefined;
  const restored = withReadings(snapshot, state.deposit);
  useDepositStore.setState({
    deposit: restored.files === snapshot.files ? restored : filled(restored),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], state.deposit],
  });
}
