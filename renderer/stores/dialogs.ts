import { create } from "zustand";

export type DialogName = "settings" | "about" | "open-package";

export const useDialogs = create<{ open: DialogName | null }>(() => ({ open: null }));

export function openDialog(open: DialogName | null): void {
  useDialogs.setState({ open });
}
