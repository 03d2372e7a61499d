# yaml-language-server: $schema=jssp.schema.json
format: 2
catalogue: 3
title: My solver beside a dispatching rule
runs: 10   # Of each algorithm on each instance.

algorithms:
  mine:
    command: python3 solve.py {instance} --seed {seed} --noise {noise}
    noise: 0.3           # Any key of yours is a placeholder. A list, such as [0.1, 0.5], tries each value.
    inputs: [solve.py]   # Runs are reused until one of these files changes.
  mwkr: {type: dispatch, rule: mwkr}

benchmarks:
  - instances: [ft10, ta01]   # Or a range such as la01..la05, a file, or a glob. Paths are relative to this spec.

thresholds:   # The build fails if a figure is above its limit.
  - {algorithm: mine, meanGap: 18%}
  - {algorithm: mwkr, meanGap: 25%}

# To fail also when results get worse, set this, run 'mvn jssp:baseline', and commit the file that it writes.
# baseline: true
