/** Installs conda-forge's Postgres, if the machine has none of the right version but has micromamba. */
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { condaPrefix, installedFolder, POSTGRES_MAJOR } from "../dist/src/store/embedded/programs.js";

const canInstall = () => process.platform !== "win32" && spawnSync("micromamba", ["--version"]).status === 0;

if (!process.env.DATABASE_URL && installedFolder() === undefined && canInstall()) install(condaPrefix());

/** A conda prefix cannot be moved, so it is a link to it that appears, once it is whole. */
function install(link) {
  console.error(`Installing Postgres ${POSTGRES_MAJOR} from conda-forge…`);
  const prefix = `${link}-${randomUUID().slice(0, 8)}`;
  // Root runs Postgres under another account, which must be able to read it.
  const umask = process.umask(0o022);
  try {
    mkdirSync(path.dirname(link), { recursive: true });
    const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
    const { status } = spawnSync("micromamba", [...args, `postgresql=${POSTGRES_MAJOR}`], { stdio: ["ignore", 2, 2] });
    if (status !== 0) throw new Error(`micromamba ended with status ${status}`);
    symlinkSync(prefix, `${prefix}.link`);
    renameSync(`${prefix}.link`, link);
  } catch (error) {
    rmSync(prefix, { recursive: true, force: true });
    console.error(`That failed (${error.message}), so the copy from npm will be used.`);
  } finally {
    process.umask(umask);
  }
}
