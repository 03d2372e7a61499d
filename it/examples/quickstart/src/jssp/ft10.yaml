title: The Hamilton GA against the simple GA
runs: 10
algorithms:
  hamilton: {}
  sga: {}
benchmarks:
  - instances: ft10
    thresholds:
      - {algorithm: hamilton, mean: 980, bestGap: 4%}
      - {worst: 1100}
