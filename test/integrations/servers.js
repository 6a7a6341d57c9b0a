// Real servers for one test each, on a private socket or on loopback.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram, makeProject, succeed } from "../support/project.js";

const POSTGRES_HOME = "/usr/lib/postgresql";
const postgresFolders = existsSync(POSTGRES_HOME)
  ? readdirSync(POSTGRES_HOME).map((version) => join(POSTGRES_HOME, version, "bin"))
  : [];

export const PROGRAMS = {
  postgres: findProgram("postgres", postgresFolders),
  mariadbd: findProgram("mariadbd", ["/usr/sbin"]),
  slapd: findProgram("slapd", ["/usr/sbin"]),
};

/** Starts a server, and returns the first client that connects. Both stop with the test. */
async function serve(context, { program, args, options, connect, disconnect }) {
  const server = spawn(program, args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(server, "exit");
  let log = "";
  server.stderr.on("data", (piece) => {
    log += piece;
  });
  let client;
  context.after(async () => {
    try {
      if (client) await disconnect(client);
    } finally {
      server.kill();
      await exited;
    }
  });
  for (let tries = 1; !client; tries++) {
    client = await connect().catch((cause) => {
      if (tries < 300 && server.exitCode === null) return pause(200);
      throw new Error(`${program} did not start:\n${log}`, { cause });
    });
  }
  return client;
}

/** PostgreSQL refuses to run as root. */
function postgresUser() {
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const idOf = (flag) => Number(succeed("/", "id", [flag, "postgres"]));
  return { uid: idOf("-u"), gid: idOf("-g") };
}

export function startPostgres(context, pg) {
  const folder = makeProject();
  const options = { cwd: folder, ...postgresUser() };
  chownSync(folder, options.uid, options.gid);
  const initdb = join(dirname(PROGRAMS.postgres), "initdb");
  const made = spawnSync(initdb, ["-A", "trust", "-U", "test", "--no-sync", "data"], options);
  if (made.status !== 0) throw new Error(`initdb failed: ${made.error ?? made.stderr}`);
  return serve(context, {
    program: PROGRAMS.postgres,
    args: ["-D", "data", "-c", "listen_addresses=", "-k", folder, "-p", "5432"],
    options,
    async connect() {
      const client = new pg.Client({
        host: folder,
        port: 5432,
        user: "test",
        database: "postgres",
      });
      await client.connect();
      return client;
    },
    disconnect: (client) => client.end(),
  });
}

export async function startMariadb(context, mysql2) {
  const folder = makeProject();
  const common = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  succeed(folder, "mariadb-install-db", [...common, "--auth-root-authentication-method=normal"]);
  const settings = { socketPath: join(folder, "socket"), user: "root", database: "test" };
  const client = await serve(context, {
    program: PROGRAMS.mariadbd,
    args: [...common, "--skip-networking", `--socket=${settings.socketPath}`],
    connect: () => mysql2.createConnection(settings),
    disconnect: (connection) => connection.end(),
  });
  return { client, settings };
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export const SUFFIX = "dc=example,dc=com";
const ADMIN = `cn=admin,${SUFFIX}`;

/** An empty directory whose entries may have an `objectGUID`, declared as Active Directory has it. */
export async function startOpenLdap(context, ldapts) {
  const folder = makeProject();
  const config = [
    "include /etc/ldap/schema/core.schema",
    "attributetype ( 1.2.840.113556.1.4.2 NAME 'objectGUID' EQUALITY octetStringMatch",
    "  SYNTAX 1.3.6.1.4.1.1466.115.121.1.40 SINGLE-VALUE )",
    "modulepath /usr/lib/ldap",
    "moduleload back_mdb",
    "database mdb",
    "dbnosync",
    `directory ${folder}`,
    `suffix ${SUFFIX}`,
    `rootdn ${ADMIN}`,
    "rootpw test",
  ];
  writeFileSync(join(folder, "slapd.conf"), `${config.join("\n")}\n`);
  const url = `ldap://127.0.0.1:${await freePort()}`;
  const client = await serve(context, {
    program: PROGRAMS.slapd,
    args: ["-d", "0", "-f", join(folder, "slapd.conf"), "-h", url],
    async connect() {
      const directory = new ldapts.Client({ url });
      await directory.bind(ADMIN, "test");
      return directory;
    },
    disconnect: (directory) => directory.unbind(),
  });
  await client.add(SUFFIX, { objectClass: ["dcObject", "organization"], dc: "example", o: "test" });
  return { client, url };
}
