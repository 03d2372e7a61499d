title: The memetic search beside CP-SAT on flexible shops, ten seconds a run
# Run with -Djssp.threads=2, so that CP-SAT's workers have two cores to share.
catalogue: 3
runs: 3
algorithms:
  memetic: {timeLimit: 10s}
  cp-sat: {workers: 8, timeLimit: 10s}
benchmarks:
  - instances: [mk02, mk06, mk07, mk10, dpp01a, dpp07a, dpp12a, dpp18a, seti5xx, la21_edata, la29_rdata, la40_vdata]
