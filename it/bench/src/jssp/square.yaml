title: Shops of 100 jobs on 100 machines, beside another commit
# Run it/bench/build-peer COMMIT first.
catalogue: 3
runs: 1
budget: {time: 60s}
algorithms:
  memetic: {}
  peer: {type: org.jssp.bench.Peer, algorithm: memetic}
benchmarks:
  - instances: tai_100_100_1..10
