format: 1
title: Rules
catalogue: 2
seed: 7
runs: 5
budget: {evaluations: 1e4, stagnation: 500, timePerOperation: 2ms}
algorithms:
  ga: &ga {type: hamilton, beta: [2, 6], selection: {type: tournament, size: 3}, target: best-known}
  other: {<<: *ga, type: sga, timeLimit: [1s, 2m]}
  memetic: {workers: 2}
benchmarks:
  - instances: [ft10, ta01..03]
    only: ["ga[beta=2]", other]
    algorithms: {other: {populationSize: 20}}
    thresholds: {algorithm: ga, overall: true, meanGap: 2%, successRate: 90%, meanSeconds: 1s}
    reference: {label: Paper, instance: ft10, mean: 974.4}
  - {instances: shop.csv, name: mine, bestKnown: 9.5, decimals: 1, columns: {job: job, ignore: [x]}, encoding: cp1252}
thresholds: {algorithm: ga, notWorseThan: other, margin: 1%, significance: 0.01}
baseline: {tolerance: 1%, evaluations: 10%, outliers: false}
