title: Random dispatching against the simple GA
runs: 20
algorithms:
  dispatch:
    type: com.example.RandomDispatch
    tries: 2000
    noise: [5, 20, 80]
  sga: {populationSize: 50, generations: 40}
benchmarks:
  - instances: [ft10, ta01]
thresholds:
  - {algorithm: "dispatch[noise=20]", notWorseThan: sga, margin: 1%}
  - {meanGap: 40%}
