import { Mount } from "lithium-ts/Runtime";
import { Gallery } from "./Gallery";

Mount(new Gallery(), document.body);
