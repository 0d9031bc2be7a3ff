// The baseline for reading: look at each line and do nothing.
const { createReadStream } = require('node:fs');
const { createInterface } = require('node:readline');

createInterface({ input: createReadStream(process.argv[2]), crlfDelay: Infinity }).on('line', () => {});
