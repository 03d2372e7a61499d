title: What each part of the method contributes, on ft10
runs: 100
algorithms:
  hamilton: {}
  # One part taken away.
  haploid: {type: hamilton, ploidy: haploid}
  no-sharing: {type: hamilton, sharing: none}
  haploid-no-sharing: {type: hamilton, ploidy: haploid, sharing: none}
  beta-alone: {type: hamilton, scaling: exponential}
  no-scaling: {type: hamilton, scaling: none}
  # The paper's future work.
  evolving-dominance: {type: hamilton, dominance: evolving}
  steady-state: {type: hamilton, replacement: steady-state}
  survivors: {type: hamilton, survivors: 30}
  # A plain GA that has selection pressure.
  tournament: {type: sga, selection: {type: tournament, size: 2}}
benchmarks:
  - instances: ft10
thresholds:
  - {algorithm: hamilton, mean: 974.4}   # the paper's mean
  - {mean: 1040}                         # no variant may fall far behind its simple GA, which has 1027.14
