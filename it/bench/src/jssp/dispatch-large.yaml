title: The dispatching rules on 1,000,000 operations, beside the first schedule of the tabu search
runs: 1
algorithms:
  dispatch: {rule: [spt, lpt, mwkr, mor, fifo, random]}
  tabu: {iterations: 1}
benchmarks:
  - generate: {jobs: 1000, machines: 1000}
  - generate: {jobs: 100_000, machines: 10}
