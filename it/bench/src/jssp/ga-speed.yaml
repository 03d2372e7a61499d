title: Evaluated schedules per second, beside Jenetics
# The figures are in environment.html and timings.csv. Run with -Djssp.threads=1.
algorithms:
  hamilton: {}
  jenetics: {type: org.jssp.bench.JeneticsGa}
  # The rates at which Jenetics evaluated the most schedules a second.
  jenetics-fastest: {type: org.jssp.bench.JeneticsGa, crossoverRate: 0.05, mutationRate: 0.2, offspringFraction: 1}
benchmarks:
  - instances: ft10
    runs: 20
  - instances: [la31, ta41]
    runs: 3
