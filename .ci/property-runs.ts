// Property tests are quick and seeded. FC_RUNS asks for a long run, which takes a new seed each time.
import fc from 'fast-check';

const numRuns = Number(process.env.FC_RUNS);
fc.configureGlobal(numRuns ? { numRuns } : { numRuns: 300, seed: 1 });
