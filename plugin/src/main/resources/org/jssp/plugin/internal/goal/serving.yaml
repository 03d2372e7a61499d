# yaml-language-server: $schema=jssp.schema.json
format: 2
catalogue: 3
title: My model beside a dispatching rule
runs: 1   # Of each algorithm on each instance. A model that samples needs more.

algorithms:
  agent:
    command: python3 agent.py --weights {weights}
    serve: true                        # One process makes many runs, so the model loads once.
    weights: weights.json              # Any key of yours is a placeholder. A list tries each value.
    inputs: [agent.py, weights.json]   # Runs are reused until one of these files changes.
  mwkr: {type: dispatch, rule: mwkr}

benchmarks:
  - generate: {jobs: 10, machines: 10, count: 100}   # Random shops. For files, write instances: [shops/*.txt].

thresholds:   # The build fails if the mean over all shops is above its limit.
  - {algorithm: agent, overall: true, mean: 950}
  - {algorithm: mwkr, overall: true, mean: 1000}

# To fail also when results get worse, set this, run 'mvn jssp:baseline', and commit the file that it writes.
# baseline: {overall: true, algorithm: agent}
