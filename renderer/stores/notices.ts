import { create } from "zustand";
import { toFailureData } from "../../shared/io";
import { tm } from "../i18n";

export interface Notice {
  id: number;
  severity: "success" | "info" | "warning" | "error";
  message: string;
  advice?: string;
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

const noticesKept = 3;
const goodNewsMs = 6000;
let lastId = 0;

/** Warnings and errors stay until they are dismissed. */
export function notify(severity: Notice["severity"], message: string, advice?: string): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.message !== message), { id, severity, message, advice }].slice(
      -noticesKept,
    ),
  }));
  if (severity === "success" || severity === "info") setTimeout(() => dismissNotice(id), goodNewsMs);
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** For `.catch`. A cancelled job is no news. */
export function notifyFailure(error: unknown): void {
  const { kind, wording, adviceWording } = toFailureData(error);
  if (kind !== "cancelled") notify("error", tm(wording), tm(adviceWording));
}
