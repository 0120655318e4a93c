import { productName, version } from "../package.json";

/** How Datestone names itself in packages and reports. */
export const product: { name: string; version: string } = { name: productName, version };
