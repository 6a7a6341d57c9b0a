// Times groups of contenders. It runs in Node and in the browser; `host` gives what differs.
//
// A group is { name, contenders, itemsPerCall? }. A contender is { name, role, inputs, run, answer }:
// `run(input)` is the timed work, and `answer(result)` is what all of a group must agree on.
// The role is "ours", "peer", or "aside" for one that is shown but is no fair yardstick.

const ROUNDS = 9;
const SAMPLE_MS = 30;
const ALLOCATION_TRIES = 9;

let loopCount = 0;

/** A loop with its own source, so that no two contenders share a call site or its type feedback. */
function loopOf({ run, inputs }) {
  const make = new Function(
    "run",
    "inputs",
    "kept",
    `return function loop${loopCount++}(calls) {
      let sum = 0;
      for (let call = 0; call < calls; call++) {
        const slot = call & ${inputs.length - 1};
        const result = run(inputs[slot]);
        kept[slot] = result;
        // Reading a character makes a lazily joined string pay for its joining.
        if (typeof result === "string") sum ^= result.charCodeAt(1);
      }
      return sum;
    }`,
  );
  return make(
    run,
    inputs,
    inputs.map(() => null),
  );
}

function checkAgreement({ name, contenders }) {
  const answersOf = ({ inputs, run, answer = String }) =>
    inputs.map((input) => answer(run(input))).join();
  const expected = answersOf(contenders[0]);
  for (const contender of contenders) {
    if (answersOf(contender) !== expected) {
      throw new Error(`${name}: ${contender.name} disagrees with ${contenders[0].name}`);
    }
  }
}

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function elapsedMs(loop, calls) {
  const start = performance.now();
  loop(calls);
  return performance.now() - start;
}

/** Warms a loop up, and returns how many calls fill a sample. */
function calibrate(loop) {
  let calls = 1;
  while (elapsedMs(loop, calls) < SAMPLE_MS / 2) calls *= 2;
  return Math.ceil((calls * SAMPLE_MS) / elapsedMs(loop, calls));
}

/** The growth of the heap over a batch short enough that most tries see no collection. */
function bytesPerCall(loop, calls, host) {
  const growth = (count) => {
    const before = host.usedBytes();
    loop(count);
    return host.usedBytes() - before;
  };
  const typical = (count) =>
    median(
      Array.from({ length: ALLOCATION_TRIES }, () => growth(count)).filter((bytes) => bytes >= 0),
    );
  const batch = Math.min(Math.ceil(calls / 100), 1000);
  host.collect();
  return Math.max(0, (typical(batch) - typical(0)) / batch);
}

/**
 * Each round visits every contender of every group, so that a slow spell of the machine cannot
 * cover all the samples of one. Such noise only ever adds time, so the best sample counts.
 */
export function measure(groups, host) {
  groups.forEach(checkAgreement);
  const entries = new Map();
  for (const contender of groups.flatMap(({ contenders }) => contenders)) {
    const loop = loopOf(contender);
    entries.set(contender, { loop, calls: calibrate(loop), samples: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { loop, calls, samples } of entries.values()) {
      // Nobody pays for another's garbage, or for the memory that the collection gave back.
      host.collect();
      loop(Math.ceil(calls / 2));
      samples.push((elapsedMs(loop, calls) * 1e6) / calls);
    }
  }
  return groups.map(({ name, contenders, itemsPerCall = 1 }) => ({
    name,
    rows: contenders.map((contender) => {
      const { loop, calls, samples } = entries.get(contender);
      const ns = Math.min(...samples) / itemsPerCall;
      return {
        name: contender.name,
        role: contender.role,
        ns,
        bytes: bytesPerCall(loop, calls, host) / itemsPerCall,
      };
    }),
  }));
}

/** The bytes that stay alive for each value that `make` returns. */
export function keptBytes(make, host) {
  const kept = new Array(200_000).fill(null);
  host.collect();
  const before = host.usedBytes();
  for (let index = 0; index < kept.length; index++) kept[index] = make(index);
  host.collect();
  return (host.usedBytes() - before) / kept.length;
}
