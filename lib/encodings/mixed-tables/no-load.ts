/** Stands in for `load.cts` outside Node.js, so that a bundle has only the tables that it imports. */
export default (): unknown => undefined;
