title: The GA's settings for a short budget
budget: {evaluations: 1e4}
runs: 20                                # of the winner and of the paper's settings, on each test instance
algorithms:
  ga: {type: hamilton}                  # its defaults are the paper's settings
benchmarks: [la16..la20]
tune:
  runs: 1000
  space:
    populationSize: {range: 20..400, log: true}
    beta: 1.0..20.0
    mutationRate: {range: 0.0005..0.05, log: true}
    selection: [sus, {type: tournament, size: 2..8}]
  test: [orb01..orb05]
