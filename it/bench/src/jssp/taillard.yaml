title: The memetic search on ta01 to ta50
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 60s, target: best-known}
benchmarks:
  - instances: ta01..ta50
