// node bench/measure.js MEASURE CASE [--quick]
// Each case has a process of its own, so that what the engine learns in one does not reach another.
const [name, which] = process.argv.slice(2);
const { measure } = await import(`./measures/${name}.js`);
console.log(JSON.stringify(await measure(which)));
