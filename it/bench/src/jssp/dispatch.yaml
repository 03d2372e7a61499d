title: The dispatching rules on Taillard's instances
runs: 1
algorithms:
  dispatch: {rule: [spt, lpt, mwkr, mor, fifo, random]}
benchmarks: [ta01..ta80]
