# yaml-language-server: $schema=jssp.schema.json
format: 2
catalogue: 3
title: My first experiment
seed: 1    # The same seed gives the same results on every machine.
runs: 10   # Of each algorithm on each instance.

algorithms:  # label: settings
  hamilton: {}
  sga: {}
  # niching: {type: hamilton, beta: [4, 6]}   # A list is an axis of a grid.
  # memetic: {iterations: 500_000}
  # mine: {type: com.example.MyAlgorithm}     # A class of this project.
  # script: {command: "python3 solve.py {instance} --seed {seed}"}   # A program in any language.

benchmarks:
  - instances: ft10   # Or a range such as la01..la05, a file, or a glob. Paths are relative to this spec.
    thresholds:       # The build fails if a figure is above its limit.
      - {algorithm: hamilton, mean: 990}
      - {algorithm: sga, mean: 1030}

# To fail also when results get worse, set this, run 'mvn jssp:baseline', and commit the file that it writes.
# baseline: true
