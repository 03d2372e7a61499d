title: 100000 short runs, to time with MAVEN_OPTS=-Xmx512m
seed: 100000
runs: 100000
algorithms:
  sga: {populationSize: 4, generations: 2}
benchmarks: [ft10]
