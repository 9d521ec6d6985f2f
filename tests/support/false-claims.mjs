import { errorMismatches, exposeErrors, typeMismatches } from '../../scripts/claims.mjs';
import { inspect } from '../../scripts/inspect.mjs';

/** What a module says of its own types and errors that the compiler does not. */
export function falseClaims(source) {
  const { errors, typeAt } = inspect(exposeErrors(source));
  return [...errorMismatches(source, errors), ...typeMismatches(source, typeAt)];
}
