/**
 * Like `Object.assign`, without its search of the prototypes, which is slow in the simulated browser.
 * @type {(target: object, members: object) => void}
 */
export function addMembers(target, members) {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}
