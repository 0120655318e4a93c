export { dispatch, type Service } from "./dispatch";
