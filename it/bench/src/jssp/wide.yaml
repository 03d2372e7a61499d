title: Shops of 1,000 machines
# Run with MAVEN_OPTS=-Xmx2g.
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 60s}
benchmarks:
  - instances: tai_100_1000_1..10
  - instances: tai_1000_1000_1
    algorithms: {memetic: {timeLimit: 300s}}
