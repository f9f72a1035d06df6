// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Usage: node jdenticon.js JDENTICON-FOLDER [OUTPUT-FOLDER] < NAMES
// Draws each name's 128 px icon as PNG, saves them if asked, and prints the median time for one, in ms.

const fs = require("fs");
const jdenticon = require(process.argv[2]);

const output = process.argv[3];
const names = fs.readFileSync(0, "utf8").split("\n");
// Its default margin would waste pixels that our icons use.
const draw = (name) => jdenticon.toPng(name, 128, { padding: 0.02 });

// The first pass also warms up the compiler.
names.forEach((name, index) => {
    const png = draw(name);
    if (output) {
        fs.writeFileSync(`${output}/${index}.png`, png);
    }
});
const times = names.map((name) => {
    const start = performance.now();
    draw(name);
    return performance.now() - start;
});
console.log(times.sort((a, b) => a - b)[times.length >> 1]);
