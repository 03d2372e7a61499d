title: Shops in whose best schedule no machine is ever idle
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 10s}
benchmarks:
  - instances: dct-long-*
