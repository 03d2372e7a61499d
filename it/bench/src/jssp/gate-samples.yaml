title: Real runs for the simulations of the gate
runs: 600
algorithms:
  dispatch: {rule: random}
  hamilton: {}
  memetic: {iterations: 150_000, target: best-known}
benchmarks: [ft06, ft10, la01, la03, la16, la19]
