title: My selection must not get worse
runs: 30
algorithms:
  mine:
    type: hamilton
    selection: com.example.BestOfThree
    populationSize: 100
    generations: 60
benchmarks:
  - instances: ft10
baseline: {significance: 0.05, tolerance: 0.1%}
