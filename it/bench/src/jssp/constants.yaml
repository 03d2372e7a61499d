title: Two of the searches' constants, varied
runs: 10
budget: {evaluations: 200_000}
algorithms:
  memetic:
    type: org.jssp.bench.VariedMemetic
    constants: {tabu: {longestTenure: [8, 12]}, population: {betweenOneIn: [2, 8]}}
benchmarks: [ta02, ta12]
