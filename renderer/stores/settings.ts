import { create } from "zustand";
import type { RecentDeposit, Settings } from "../../shared/deposit";
import { languageCodes, type Language } from "../../shared/i18n";
import { callEngine } from "../engine/client";
import { setLanguage } from "../i18n";
import { notifyFailure } from "./notices";

interface SettingsState {
  settings: Settings;
  recent: RecentDeposit[];
  /** The language that is loaded. */
  language: Language;
}

export const useSettings = create<SettingsState>(() => ({
  settings: { language: "system", theme: "system", depositor: null, reviewer: null },
  recent: [],
  language: "en",
}));

async function applyLanguage({ language: wanted }: Settings): Promise<void> {
  const ofSystem = languageCodes.find((code) => navigator.language.startsWith(code)) ?? "en";
  const language = wanted === "system" ? ofSystem : wanted;
  await setLanguage(language);
  useSettings.setState({ language });
}

export async function loadSettings(): Promise<void> {
  const loaded = await callEngine("workspace", "loadSettings", null);
  await applyLanguage(loaded.settings);
  useSettings.setState(loaded);
}

export function changeSettings(change: Partial<Settings>): void {
  const settings = { ...useSettings.getState().settings, ...change };
  useSettings.setState({ settings });
  Promise.all([applyLanguage(settings), callEngine("workspace", "saveSettings", settings)]).catch(notifyFailure);
}
