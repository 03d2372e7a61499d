title: A solver in Python beside a dispatching rule
runs: 10
algorithms:
  mine:
    command: python3 solve.py {instance} --seed {seed} --noise {noise}
    noise: 0.3
    inputs: [solve.py]
  mwkr: {type: dispatch, rule: mwkr}
benchmarks:
  - instances: [ft10, ta01]
  - generate: {jobs: 10, machines: 10, count: 2, seed: 1}
baseline: true
