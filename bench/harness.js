// Times groups of contenders. It runs in every engine; `runtime` gives what differs.
//
// A group is { name, contenders, itemsPerCall? }. A contender is { name, role, inputs, run, answer }:
// `run(input)` is the timed work, and `answer(result)` is what all of a group must agree on.
// The role is "ours", "peer", "aside" for one that is shown but is not a fair yardstick, or "limit"
// for the bare work that any contender must do. A limit gives no answer.
//
// A peer may have several forms, which are named after a comma, as in "uuid, with a pool". The
// fastest form counts. A contender that is slow to be optimized can ask for extra `warmUpCalls`.

const ROUNDS = 15;
const SAMPLE_MS = 4;
const WARM_UP_MS = 25;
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
  for (const contender of contenders.filter(({ role }) => role !== "limit")) {
    if (answersOf(contender) !== expected) {
      throw new Error(`${name}: ${contender.name} disagrees with ${contenders[0].name}`);
    }
  }
}

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function elapsedMs(loop, calls) {
  const start = performance.now();
  loop(calls);
  return performance.now() - start;
}

/** Warms a loop up, and returns how many calls fill a sample. */
function calibrate(loop) {
  for (let calls = 1; ; calls *= 2) {
    // The shorter of two, or one stall would end the warm-up, and leave samples too short to time.
    const ms = Math.min(elapsedMs(loop, calls), elapsedMs(loop, calls));
    if (ms >= WARM_UP_MS / 4) return Math.ceil((calls * SAMPLE_MS) / ms);
  }
}

/** The growth of the heap over a batch short enough that most tries see no collection. */
function bytesPerCall(loop, calls, runtime) {
  const growth = (count) => {
    const before = runtime.usedBytes();
    loop(count);
    return runtime.usedBytes() - before;
  };
  const typical = (count) =>
    median(
      Array.from({ length: ALLOCATION_TRIES }, () => growth(count)).filter((bytes) => bytes >= 0),
    );
  const batch = Math.min(Math.ceil(calls / 100), 1000);
  return Math.max(0, (typical(batch) - typical(0)) / batch);
}

function sample(loop, calls, runtime) {
  const faultsBefore = runtime.pageFaults?.();
  const ns = (elapsedMs(loop, calls) * 1e6) / calls;
  return { ns, pageFaults: runtime.pageFaults && runtime.pageFaults() - faultsBefore };
}

/** The order changes in each round, so that no contender always runs in the same one's garbage. */
function shuffled(contenders) {
  const keyed = contenders.map((contender) => [Math.random(), contender]);
  return keyed.sort(([a], [b]) => a - b).map(([, contender]) => contender);
}

/**
 * Each round visits every contender of every group, so that the samples of a group lie close together,
 * and meet the machine in the same state. All samples are returned, because the best one is luck: in
 * Bun, the same code makes a string in 90 to 330 ns, depending on the heap and the machine. Nothing
 * forces a collection between samples, since that hands memory back to the system.
 */
export function measure(groups, runtime) {
  groups.forEach(checkAgreement);
  const entries = new Map();
  for (const contender of groups.flatMap(({ contenders }) => contenders)) {
    const loop = loopOf(contender);
    for (let left = contender.warmUpCalls ?? 0; left > 0; left -= 500) loop(500);
    entries.set(contender, { loop, calls: calibrate(loop), samples: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of groups.flatMap(({ contenders }) => shuffled(contenders))) {
      const { loop, calls, samples } = entries.get(contender);
      loop(Math.ceil(calls / 4));
      samples.push(sample(loop, calls, runtime));
    }
  }
  return groups.map(({ name, contenders, itemsPerCall = 1 }) => ({
    name,
    rows: contenders.map((contender) => {
      const { loop, calls, samples } = entries.get(contender);
      const times = samples.map(({ ns }) => ns / itemsPerCall);
      const showsBytes = runtime.usedBytes && contender.role === "ours";
      return {
        name: contender.name,
        role: contender.role,
        times,
        ns: median(times),
        pageFaults: median(samples.map(({ pageFaults }) => pageFaults)),
        bytes: showsBytes ? bytesPerCall(loop, calls, runtime) / itemsPerCall : undefined,
      };
    }),
  }));
}

/** The bytes that stay alive for each value that `make` returns. */
export function keptBytes(make, runtime) {
  const kept = new Array(200_000).fill(null);
  runtime.collect();
  const before = runtime.usedBytes();
  let sum = 0;
  for (let index = 0; index < kept.length; index++) {
    kept[index] = make(index);
    // A joined string is a tree of its pieces until it is first read, and much smaller afterwards.
    if (typeof kept[index] === "string") sum ^= kept[index].charCodeAt(1);
  }
  // Keeping the sum stops the compiler from dropping those reads.
  kept[0] = sum;
  runtime.collect();
  return (runtime.usedBytes() - before) / kept.length;
}
