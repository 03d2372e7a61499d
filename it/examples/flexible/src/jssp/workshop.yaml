title: A simple rule beside the memetic search, in a shop with a choice of machines
runs: 5
algorithms:
  rule: {type: com.example.EarliestEnd}
  memetic: {iterations: 20_000}
benchmarks: [workshop.csv]
thresholds:
  - {algorithm: memetic, notWorseThan: rule}
