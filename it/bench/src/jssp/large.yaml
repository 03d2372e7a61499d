title: The memetic search on other large shops
# Run with MAVEN_OPTS=-Xmx2g.
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 30s}
benchmarks:
  - instances: [bel00..bel04, dct-short-*-1, tai_1000_100_1]
