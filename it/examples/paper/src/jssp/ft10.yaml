title: "Table 3 and Figure 5: the Hamilton GA and the simple GA on ft10"
runs: 600
algorithms:
  hamilton: {}
  sga: {}
benchmarks:
  - instances: ft10
    reference:
      - {label: &paper "Abrashi et al. 2010, Table 3", algorithm: hamilton, mean: 974.40, median: 976, best: 937, worst: 1012, stdDev: 12.98}
      - {label: *paper, algorithm: sga, mean: 1027.14, median: 1027, best: 962, worst: 1086, stdDev: 22.26}
    thresholds:
      - {algorithm: hamilton, mean: 974.4, stdDev: 12.98}
      - {algorithm: sga, mean: 1040}
