// Lets ellcheck ask your functions. It names some functions, sends a CSV table of inputs, and reads
// a column for each function. The program says that it stays alive, so that one process answers many
// tables.
//
// Replace the two samples by calls of your library, in `FUNCTIONS`, and list the same functions in
// ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments.

import { createInterface } from "node:readline";

/** K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5. */
function sampleK(m) {
  if (m === 1) return Infinity;
  let [a, b] = [1, Math.sqrt(1 - m)];
  for (let step = 0; step < 16; ++step) [a, b] = [(a + b) / 2, Math.sqrt(a) * Math.sqrt(b)];
  return Math.PI / (2 * a);
}

/** RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25; 19.2.20 for y < 0). */
function sampleRC(x, y) {
  if (y === 0 && x >= 0) return Infinity;
  if (y < 0 && x >= 0) return (Math.sqrt(x) / Math.sqrt(x - y)) * sampleRC(x - y, -y);
  for (let step = 0; step < 40; ++step) {
    const lambda = 2 * Math.sqrt(x) * Math.sqrt(y) + y;
    [x, y] = [(x + lambda) / 4, (y + lambda) / 4];
  }
  return 1 / Math.sqrt(y);
}

// By name and columns. Pass each number on unchanged.
const FUNCTIONS = {
  "K(m)": sampleK,
  "RC(x,y)": sampleRC,
};

function answer(call, row) {
  if (!(call in FUNCTIONS)) {
    console.error(`no ${call}`);
    process.exit(2);
  }
  try {
    return FUNCTIONS[call](...row.split(",").map((cell) => Number(cell.replace("inf", "Infinity"))));
  } catch {
    return NaN; // an error at one input must not cost the others their values
  }
}

let names = process.argv.slice(2);
let columns = "";
console.log("# ellcheck: stays alive");
for await (const line of createInterface({ input: process.stdin })) {
  if (names.length === 0) {
    names = line.split(" ");
  } else if (columns === "") {
    columns = line;
    console.log(names.join(","));
  } else if (line.startsWith("end")) {
    console.log(line);
    [names, columns] = [[], ""];
  } else {
    console.log(names.map((name) => answer(`${name}(${columns})`, line)).join(","));
  }
}
