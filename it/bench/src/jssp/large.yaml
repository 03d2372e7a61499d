title: The memetic search beside CP-SAT on large instances
# Run with -Djssp.threads=1 and MAVEN_OPTS=-Xmx1g.
runs: 1
algorithms:
  memetic: {timeLimit: 30s}
  cp-sat: {workers: 2, timeLimit: 30s}
benchmarks:
  - instances: [bel00..bel04, dct*, tai_100_100_1, tai_1000_100_1]
