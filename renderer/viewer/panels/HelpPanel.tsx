import type { ReactElement } from "react";
import { t } from "../../i18n";
import { Facts } from "../../ui/Facts";
import { Hint } from "../parts";

export function HelpPanel(): ReactElement {
  return (
    <>
      <Facts
        facts={[
          [t("Drag"), t("Orbit about that point, or look around when flying")],
          [t("Right drag"), t("Pan")],
          [t("Wheel"), t("Zoom to the pointer")],
          [t("Double click"), t("Go closer")],
        ]}
      />
      <Hint>{t("With the focus on the view:")}</Hint>
      <Facts
        facts={[
          [t("Arrows"), t("Orbit; pan with Shift")],
          ["+ −", t("Zoom")],
          ["W A S D", t("Fly")],
          ["Q E", t("Sink and rise")],
          ["1, 2, 3–6", t("3D, plan, elevations")],
          ["F", t("Fit")],
          [t("Enter"), t("Pick at the cross")],
          [t("Esc"), t("Step back")],
        ]}
      />
    </>
  );
}
