title: The memetic search on la01 to la40
catalogue: 3
runs: 3
algorithms:
  memetic: {timeLimit: 10s, target: best-known}
benchmarks:
  - instances: la01..la40
