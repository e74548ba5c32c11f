// On a machine with much memory, V8 lets garbage grow to several times the live heap, which takes an
// import to about 400 MB. It reads this flag at each collection.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--heap-growing-percent=100');
