import type * as Wire from '../deep/json.js';
import type { Template } from '../templates/template.js';

/** {@link Wire.Json}, waiting for its subject. */
export interface Json extends Template<[unknown]> {
  readonly type: Wire.Json<this[0]>;
}
