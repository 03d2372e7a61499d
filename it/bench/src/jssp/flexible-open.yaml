title: The 59 flexible instances whose optimum is not known, one minute each
catalogue: 3
runs: 1
algorithms:
  memetic: {timeLimit: 60s}
benchmarks:
  - instances: [mk10, mk13, dpp05a, dpp06a, dpp07a, dpp10a, dpp11a, dpp12a, dpp13a, dpp16a, dpp17a, dpp18a]
  - instances: [abz7_edata, abz8_edata, abz7_rdata, abz8_rdata, abz9_rdata, abz8_vdata]
  - instances: [la21_rdata, la22_rdata, la23_rdata, la24_rdata, la25_rdata, la26_rdata, la28_rdata, la29_rdata, la30_rdata]
  - instances: [behnke7, behnke11..behnke20, behnke29, behnke32..behnke40, behnke48, behnke51..behnke60]
