title: Shops of 100 jobs on 100 machines, five minutes each
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 300s}
benchmarks:
  - instances: tai_100_100_1..10
