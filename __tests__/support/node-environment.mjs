// Jest runs a test in a sandbox, where reading a global such as `Math` goes through a proxy. That makes
// tight loops several times slower. Declaring the busiest ones as constants in the sandbox avoids the
// proxy. Jest's option `sandboxInjectedGlobals` has the same purpose, but does not apply to ES modules.
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// A test cannot replace one of these, so `Date` and the timers, which fake timers replace, stay out.
const BUILT_INS = [
  ...['Array', 'Boolean', 'Error', 'Number', 'Object', 'Promise', 'RegExp', 'String', 'Symbol'],
  ...['JSON', 'Math', 'Reflect', 'Map', 'Set', 'WeakMap'],
  ...['Uint8Array', 'Uint16Array', 'Uint32Array', 'Int32Array', 'Float64Array'],
];

export default class NodeEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.context);
  }
}
