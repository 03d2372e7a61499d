title: Shops with two stages, beside the first release
runs: 1
algorithms:
  memetic: {timeLimit: 30s}
  release: {type: org.jssp.bench.FirstRelease, timeLimit: 30s}
benchmarks:
  - instances: dmu41..dmu80
