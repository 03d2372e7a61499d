title: Two of the searches' constants, varied
runs: 10
budget: {evaluations: 200_000}
algorithms:
  memetic:
    type: org.jssp.bench.VariedMemetic
    constants: {tabu: {longestTenure: [8, 12]}, population: {reheated: [0.3, 0.9]}}
benchmarks: [ta02, ta12]
