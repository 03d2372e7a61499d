title: Mid-sized classic shops, beside another commit
# Run it/bench/build-peer COMMIT first.
catalogue: 3
runs: 1
budget: {time: 10s}
algorithms:
  memetic: {}
  peer: {type: org.jssp.bench.Peer, algorithm: memetic}
benchmarks:
  - instances: [ta21..ta50, dmu41..dmu80]
