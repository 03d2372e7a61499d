algorithms:
  mine: {command: 'python3 "a b.py" {instance} {seed} {noise} {timeLimit}', noise: 0.1, timeLimit: 1s, clock: ready, inputs: [shop.csv]}
  words: {command: [sh, {output}], layout: orders}
  made: {schedules: "{instance}.csv", runs: 1}
benchmarks:
  - shop.csv#1
  - {generate: {jobs: 3, machines: 2, count: 2, durations: 1..9}, only: mine}
tune:
  algorithm: mine
  runs: 100
  space: {noise: [0, {range: 0.1..10, log: true}]}
  test: [ta0?]
