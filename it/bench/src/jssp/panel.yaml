title: The memetic search beside CP-SAT, ten seconds a run
# Run with -Djssp.threads=2, so that CP-SAT's workers have two cores to share.
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 10s}
  cp-sat: {workers: 8, timeLimit: 10s}
benchmarks:
  # No constant of the search was chosen on any of these. Keep it so.
  - instances: [ta13..ta20, dmu07..dmu15, yn2..yn4]
