import type { ComponentType, ReactElement } from "react";
import { StartScreen } from "../start/StartScreen";
import { useDeposit } from "../stores/deposit";
import { useNavigation, type Step } from "../stores/navigation";
import { Guard } from "../ui/Guard";
import { lazyPart } from "../ui/lazy-part";

// Each loads on first use, so that the window starts with little more than React.
const stepViews: Record<Step, ComponentType> = {
  overview: lazyPart(async () => (await import("../overview/OverviewStep")).OverviewStep),
  files: lazyPart(async () => (await import("../files/FilesStep")).FilesStep),
  inspect: lazyPart(async () => (await import("../inspection/InspectStep")).InspectStep),
  describe: lazyPart(async () => (await import("../describe/DescribeStep")).DescribeStep),
  review: lazyPart(async () => (await import("../review/ReviewStep")).ReviewStep),
  export: lazyPart(async () => (await import("../export/ExportStep")).ExportStep),
};
const PackageScreen = lazyPart(async () => (await import("../export/PackageScreen")).PackageScreen);
const CatalogueScreen = lazyPart(async () => (await import("../catalogue/CatalogueScreen")).CatalogueScreen);
const CompareScreen = lazyPart(async () => (await import("../compare/CompareScreen")).CompareScreen);
const SurveyScreen = lazyPart(async () => (await import("../survey/SurveyScreen")).SurveyScreen);

export function Screens(): ReactElement {
  const screen = useNavigation((state) => state.screen);
  const step = useNavigation((state) => state.step);
  const depositId = useDeposit((deposit) => deposit.id);
  const StepView = stepViews[step];
  return (
    <Guard key={screen.name === "deposit" ? step + depositId : JSON.stringify(screen)}>
      {screen.name === "start" && <StartScreen />}
      {screen.name === "deposit" && <StepView />}
      {screen.name === "package" && <PackageScreen path={screen.path} />}
      {screen.name === "catalogue" && <CatalogueScreen />}
      {screen.name === "compare" && <CompareScreen />}
      {screen.name === "survey" && <SurveyScreen />}
    </Guard>
  );
}
