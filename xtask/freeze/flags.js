// Prints each command, flag and choice of the command line as it is now: node xtask/freeze/flags.js PROGRAM

import { execFileSync } from "node:child_process";

const help = (...words) => execFileSync(process.argv[2], [...words, "-h"], { encoding: "utf8" });
const FLAG = /^ +(?:(?<short>-\w), )?(?<long>--[\w-]+)(?<value> <\S+>)?/;

const commands = help().split("Commands:")[1].split("\n\n")[0].match(/(?<=^ {2})[\w-]+/gm);
for (const command of commands.filter((name) => name !== "help")) {
  console.log(command);
  // A flag's description may go on for several lines.
  for (const entry of help(command).split(/\n(?= {2}-\w, | {6}--)/)) {
    const { short, long, value = "" } = FLAG.exec(entry)?.groups ?? {};
    if (!long || long === "--help") continue;
    for (const flag of [short, long].filter(Boolean)) console.log(`${command} ${flag}${value}`);
    const choices = /\[possible\s+values:\s+([^\]]+)\]/.exec(entry)?.[1].split(/,\s+/) ?? [];
    for (const choice of choices) console.log(`${command} ${long} ${choice}`);
  }
}
