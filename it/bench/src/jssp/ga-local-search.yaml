title: The GA with local search on classic shops of up to 400 operations
catalogue: 3
runs: 1
budget: {time: 10s}
target: best-known
algorithms:
  ga: {type: hamilton, populationSize: 30, localSearch: {type: tabu, iterations: 5000}}
benchmarks:
  - {instances: la01..la40, runs: 3}
  # The settings were chosen on abz7, dmu02, dmu42, swv02, swv07, ta02, ta12, ta22 and yn1, so these are left out.
  - instances: [ft06, ft10, ft20, abz5, abz6, abz8, abz9, orb01..orb10, yn2..yn4]
  - instances: [swv01, swv03..swv06, swv08..swv10, dmu01, dmu03..dmu10, dmu41, dmu43..dmu50]
  - instances: [ta01, ta03..ta11, ta13..ta21, ta23..ta30]
