import { productName, version } from "../package.json";

/** How Datestone names itself in packages and reports. */
export const product: { name: string; version: string } = { name: productName, version };

/** What was stored without the name of a release was made by this one. */
export const firstRelease = "0.1.0";
