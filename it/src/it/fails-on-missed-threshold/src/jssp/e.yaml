runs: 3
algorithms:
  sga: {populationSize: 10, generations: 5}
benchmarks: [ft10]
thresholds: {best: 900, meanGap: 1%}
