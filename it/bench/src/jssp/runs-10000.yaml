title: 10000 short runs, to time with MAVEN_OPTS=-Xmx512m
seed: 10000
runs: 10000
algorithms:
  sga: {populationSize: 4, generations: 2}
benchmarks: [ft10]
