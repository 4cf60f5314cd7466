export { RememberStored, type IStoredOptions, type StateStorage } from "./Stored/RememberStored";
