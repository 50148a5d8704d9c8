/** Ends the process, in one line, on a Node that cannot load the build's tools. They need `require()` of ES modules. */
export function requireFitNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(`quotaroute needs Node 22.12 or later, or 20.19, and this is ${process.versions.node}.`);
  process.exit(1);
}
