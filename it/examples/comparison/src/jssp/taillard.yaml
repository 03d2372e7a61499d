# Five algorithms on Taillard's 80 instances, each with the same time for each operation. It takes about three minutes on two cores.
title: Five algorithms on ta01-ta80, with 2 ms for each operation
runs: 1
budget: {timePerOperation: 2ms}
algorithms:
  memetic: {}
  tabu: {}
  hamilton: {populationSize: 100}
  sga: {populationSize: 100}
  mwkr: {type: dispatch, rule: mwkr}
benchmarks: [ta01..ta80]
thresholds:
  - {algorithm: [memetic, tabu], overall: true, meanGap: 3%}
  # This one is missed, to show how a report tells of that. In so little time, the GA gets nowhere near.
  - {algorithm: hamilton, overall: true, meanGap: 5%}
  - {algorithm: [sga, mwkr], overall: true, meanGap: 40%}
