export { RenderToString, RenderToStringAsync, type IAsyncRenderOptions, type IRenderOptions } from "./Render";
export { StylesFor } from "./Styles";
