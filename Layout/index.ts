export { Box, Col, Row } from "./Boxes";
export { Scroll, type IScrollOptions } from "./Scroll";
