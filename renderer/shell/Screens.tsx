import { lazy, type ComponentType, type ReactElement } from "react";
import { StartScreen } from "../start/StartScreen";
import { useDeposit } from "../stores/deposit";
import { useNavigation, type Step } from "../stores/navigation";
import { Guard } from "../ui/Guard";

// Each loads on first use, so that the window starts with little more than React.
const stepViews: Record<Step, ComponentType> = {
  files: lazy(async () => ({ default: (await import("../files/FilesStep")).FilesStep })),
  inspect: lazy(async () => ({ default: (await import("../inspect/InspectStep")).InspectStep })),
  describe: lazy(async () => ({ default: (await import("../describe/DescribeStep")).DescribeStep })),
  review: lazy(async () => ({ default: (await import("../review/ReviewStep")).ReviewStep })),
  export: lazy(async () => ({ default: (await import("../export/ExportStep")).ExportStep })),
};
const PackageScreen = lazy(async () => ({ default: (await import("../export/PackageScreen")).PackageScreen }));
const CatalogueScreen = lazy(async () => ({ default: (await import("../catalogue/CatalogueScreen")).CatalogueScreen }));
const CompareScreen = lazy(async () => ({ default: (await import("../compare/CompareScreen")).CompareScreen }));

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
    </Guard>
  );
}
