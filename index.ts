export * from "./Runtime";
export * as Async from "./Async";
export * as Common from "./Common";
export * as Fields from "./Fields";
export * as Layout from "./Layout";
export * as Portals from "./Portals";
export * as Styling from "./Styling";
export * as Utils from "./Utils";
