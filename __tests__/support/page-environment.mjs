// A page's test runs server code and then renders, so it needs Node's globals and a document both.
// Without a global Request, nuqs's loader would silently answer with defaults.
import { TestEnvironment } from 'jest-environment-jsdom';

export default class PageEnvironment extends TestEnvironment {
  customExportConditions = ['node'];

  async setup() {
    await super.setup();
    const web = { Request, Response, Headers, TextEncoder, TextDecoder, structuredClone };
    Object.assign(this.global, web, { setImmediate, clearImmediate, Uint8Array });
  }
}
