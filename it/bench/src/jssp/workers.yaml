title: Two workers beside one that has 1.7 times the time
# Run with -Djssp.threads=2.
catalogue: 3
runs: 3
algorithms:
  two: {type: memetic, workers: 2, timeLimit: 10s}
  one: {type: memetic, timeLimit: 17s}
benchmarks:
  - instances: [ta21, ta41, dmu16, dmu56, tai_100_100_1, tai_100_100_2, tai_100_1000_1]
