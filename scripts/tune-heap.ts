// On a machine with much memory, V8 lets garbage grow to three times the live heap before it collects.
// A busy server then takes over a gigabyte for 250 MB of data. It reads this flag at each collection.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--heap-growing-percent=100');
