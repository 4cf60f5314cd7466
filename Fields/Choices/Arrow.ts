import { BaseSheet, Theme } from "../../Styling";
import { InputClass } from "../Base/Look";

const Half = (angle: number): string => `linear-gradient(${angle}deg,#0000 50%,${Theme.Muted} 0)`;

/** The classes of a box that opens a list. Its arrow is two gradients, as a strict policy would block an image. */
export const opener = `${InputClass} ${BaseSheet({
  cursor: "pointer",
  "@media (forced-colors:none)": {
    "&": {
      appearance: "none",
      paddingInlineEnd: 22,
      backgroundImage: `${Half(45)},${Half(-45)}`,
      backgroundPosition: "right 11px center,right 7px center",
      backgroundSize: "4px 4px",
      backgroundRepeat: "no-repeat",
    },
    "&:dir(rtl)": { backgroundPosition: "7px,11px" },
  },
})}`;
