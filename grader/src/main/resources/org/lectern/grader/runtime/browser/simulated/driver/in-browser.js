// Where the driver starts in a real browser, before the page's own scripts.

import { pageAddress } from "../shared/server.js";
import { startDriver } from "./driver.js";
import { userCommands } from "./user.js";

/** @param {string[]} early */
export function start(early) {
  pageAddress.read = () => location.href;
  return startDriver(userCommands(() => true), early, () => {});
}
