title: Shops of 100 jobs on 100 machines, one minute each
runs: 1
algorithms:
  memetic: {timeLimit: 60s}
benchmarks:
  - instances: tai_100_100_1..10
