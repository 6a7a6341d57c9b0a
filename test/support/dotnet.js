import { execFileSync, spawnSync } from "node:child_process";
import { basename, dirname, join } from "node:path";
import { makeProject, succeed } from "./project.js";

const env = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  DOTNET_NOLOGO: "1",
};

/** The version of the .NET SDK, if there is one of 10 or later. */
export function dotnetVersion() {
  const version = spawnSync("dotnet", ["--version"], { env, encoding: "utf8" }).stdout?.trim();
  return Number.parseInt(version, 10) >= 10 ? version : undefined;
}

/** Builds a C# project, and returns a function that runs it on some input and gives its output. */
export function buildDotnet(project) {
  const output = join(dirname(project), "bin");
  const options = { env, encoding: "utf8", maxBuffer: 2 ** 29 };
  const build = spawnSync(
    "dotnet",
    ["build", project, "-c", "Release", "-o", output, "--disable-build-servers"],
    options,
  );
  if (build.status !== 0) throw new Error(`dotnet build failed:\n${build.stdout}${build.stderr}`);
  const program = join(output, `${basename(project, ".csproj")}.dll`);
  return (input) => execFileSync("dotnet", [program], { ...options, input });
}

/** Installs a tool from NuGet in a temporary folder, and returns the path of its program. */
export function installDotnetTool(name, version, program) {
  const folder = makeProject();
  succeed(
    folder,
    "dotnet",
    ["tool", "install", name, "--version", version, "--tool-path", "."],
    env,
  );
  return join(folder, program);
}
