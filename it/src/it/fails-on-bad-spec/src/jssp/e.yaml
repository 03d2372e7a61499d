runs: 1.9
benchmarks: [la41]
treshold: {mean: 1}
