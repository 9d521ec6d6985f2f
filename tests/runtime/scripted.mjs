// Iterators that follow a script, and a record of all that happens when one is driven.
import fc from 'fast-check';

/** What a source does on one call. Elements are the most likely, so that runs get somewhere. */
export const moves = (...more) =>
  fc.oneof(
    { arbitrary: fc.constant('element'), weight: 5 },
    { arbitrary: fc.constantFrom('done', 'fail', ...more), weight: 3 },
  );

/** A list of calls, each with no argument or with one. */
export const calls = (...methods) =>
  fc.array(fc.tuple(fc.constantFrom('next', 'next', ...methods), fc.constantFrom([], ['given'])), {
    maxLength: 8,
  });

/**
 * An iterator whose answers are the moves of `script` in turn, also after it has finished. It adds
 * each call to `log`.
 */
export function scripted(script, methods, log, { isAsync = false } = {}) {
  let count = 0;
  const answer = (method) => {
    count += 1;
    const move = script[count - 1] ?? 'done';
    if (move === 'fail') throw new Error(`the source failed at call ${count}`);
    if (move === 'no step') return count;
    // Only `generatorOf` refuses to stop, since the helpers ignore what `return` answers.
    if (move === 'done' || method === 'return') return { done: true, value: count };
    if (move !== 'rejected element') return { done: false, value: count };
    return { done: false, value: Promise.reject(new Error(`element ${count} was rejected`)) };
  };
  const methodOf = (method) =>
    function (...args) {
      log.push([method, ...args]);
      return isAsync ? (async () => answer(method))() : answer(method);
    };
  return Object.fromEntries(['next', ...methods].map((method) => [method, methodOf(method)]));
}

/** A real generator that follows `script`. It can catch what is thrown, and refuse to return. */
export function* generatorOf(script, log) {
  for (const [index, move] of script.entries()) {
    if (move === 'done') return index;
    if (move === 'fail') throw new Error(`the source failed at ${index}`);
    yield* guarded(move, index, log);
  }
  return 'end';
}

function* guarded(move, index, log) {
  try {
    log.push(['was sent', yield index]);
  } catch (error) {
    log.push(['was thrown', error]);
    if (move !== 'catch') throw error;
  } finally {
    log.push(['cleaned up']);
    if (move === 'yield in finally') yield -index;
  }
}

// Engines word their own errors differently.
const errorOf = (error) => ({ error: error instanceof TypeError ? 'TypeError' : `${error}` });

/** The outcome of each call. */
export function drive(iterator, list) {
  return list.map(([method, args]) => {
    try {
      return iterator[method](...args);
    } catch (error) {
      return errorOf(error);
    }
  });
}

/** The same for an asynchronous iterator. With `overlaps`, no call waits for the one before it. */
export async function driveAsync(iterator, list, { overlaps = false } = {}) {
  const outcomes = [];
  for (const [method, args] of list) {
    outcomes.push(iterator[method](...args).catch(errorOf));
    if (!overlaps) await outcomes.at(-1);
  }
  return Promise.all(outcomes);
}
