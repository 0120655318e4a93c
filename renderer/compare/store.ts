import { create } from "zustand";
import { defaultToleranceMetres, type Comparison } from "../../shared/compare";
import { toFailureData, type FailureData } from "../../shared/io";
import { callEngine } from "../engine/client";
import { t } from "../i18n";
import { runJob } from "../stores/jobs";

interface Choices {
  /** Paths; empty until chosen. */
  original: string;
  derivative: string;
  /** In millimetres, as typed. */
  tolerance: string;
}

interface CompareState extends Choices {
  running: boolean;
  comparison: Comparison | null;
  failure: FailureData | null;
  /** The id under which this comparison was recorded in the deposit. */
  recordId: string | null;
}

const noResult = { comparison: null, failure: null, recordId: null };

/** It outlives the screen, so a long comparison goes on while the user is elsewhere. */
export const useCompare = create<CompareState>(() => ({
  original: "",
  derivative: "",
  tolerance: String(1000 * defaultToleranceMetres),
  running: false,
  ...noResult,
}));

/** A result is never left standing beside choices that did not give it. */
export function changeChoices(choices: Partial<Choices>): void {
  useCompare.setState({ ...choices, ...noResult });
}

/** Null unless the text is a length. A decimal comma is as good as a point. */
export function toleranceMetresOf(millimetres: string): number | null {
  return /^\s*(\d{1,9}([.,]\d*)?|[.,]\d+)\s*$/.test(millimetres)
    ? Number(`${millimetres.trim().replace(",", ".")}e-3`)
    : null;
}

export async function runComparison(): Promise<void> {
  const { original, derivative, tolerance, running } = useCompare.getState();
  const toleranceMetres = toleranceMetresOf(tolerance);
  if (running || !original || !derivative || toleranceMetres === null) return;
  useCompare.setState({ running: true, ...noResult });
  try {
    const request = { original, derivative, toleranceMetres };
    const comparison = await runJob(t("Comparing"), (controls) => callEngine("compare", "compare", request, controls));
    useCompare.setState({ comparison, running: false });
  } catch (error) {
    const failure = toFailureData(error);
    useCompare.setState({ failure: failure.kind === "cancelled" ? null : failure, running: false });
  }
}
