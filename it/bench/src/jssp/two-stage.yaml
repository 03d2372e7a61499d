title: Shops with two stages
runs: 1
algorithms:
  memetic: {timeLimit: 30s}
benchmarks:
  - instances: dmu41..dmu80
