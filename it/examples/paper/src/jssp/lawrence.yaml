title: "Tables 4 and 5: the Hamilton GA on la01 to la40"
runs: 50
algorithms:
  hamilton: {crossoverRate: 0.95, beta: 4}
thresholds: {overall: true, meanGap: 2.47%}   # the mean of the paper's gaps
x-label: &paper "Abrashi et al. 2010, Table 5"
benchmarks:
  - instances: la01..la05
    algorithms:
      hamilton: {generations: 300, transitionGeneration: 150, alpha: 1, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la01, mean: 666, median: 666, best: 666, worst: 666, stdDev: 0}
      - {label: *paper, instance: la02, mean: 669.4, median: 669.5, best: 657, worst: 682, stdDev: 6.217}
      - {label: *paper, instance: la03, mean: 617.7, median: 617, best: 609, worst: 622, stdDev: 2.184}
      - {label: *paper, instance: la04, mean: 606.7, median: 607, best: 593, worst: 612, stdDev: 4.834}
      - {label: *paper, instance: la05, mean: 593, median: 593, best: 593, worst: 593, stdDev: 0}
  - instances: la06..la15
    algorithms:
      hamilton: {generations: 400, transitionGeneration: 200, alpha: 1, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la06, mean: 926, median: 926, best: 926, worst: 926, stdDev: 0}
      - {label: *paper, instance: la07, mean: 890, median: 890, best: 890, worst: 890, stdDev: 0}
      - {label: *paper, instance: la08, mean: 863, median: 863, best: 863, worst: 863, stdDev: 0}
      - {label: *paper, instance: la09, mean: 951, median: 951, best: 951, worst: 951, stdDev: 0}
      - {label: *paper, instance: la10, mean: 958, median: 958, best: 958, worst: 958, stdDev: 0}
      - {label: *paper, instance: la11, mean: 1222, median: 1222, best: 1222, worst: 1222, stdDev: 0}
      - {label: *paper, instance: la12, mean: 1039, median: 1039, best: 1039, worst: 1039, stdDev: 0}
      - {label: *paper, instance: la13, mean: 1150, median: 1150, best: 1150, worst: 1150, stdDev: 0}
      - {label: *paper, instance: la14, mean: 1292, median: 1292, best: 1292, worst: 1292, stdDev: 0}
      - {label: *paper, instance: la15, mean: 1207, median: 1207, best: 1207, worst: 1207, stdDev: 0}
  - instances: la16..la20
    algorithms:
      hamilton: {generations: 400, transitionGeneration: 200, alpha: 1, similarityGenerations: 4}
    reference:
      - {label: *paper, instance: la16, mean: 977.9, median: 979, best: 956, worst: 982, stdDev: 6.129}
      - {label: *paper, instance: la17, mean: 787.5, median: 787, best: 785, worst: 804, stdDev: 3.435}
      - {label: *paper, instance: la18, mean: 875.7, median: 875, best: 855, worst: 884, stdDev: 6.506}
      - {label: *paper, instance: la19, mean: 875, median: 873, best: 863, worst: 886, stdDev: 4.793}
      - {label: *paper, instance: la20, mean: 922.2, median: 918, best: 913, worst: 944, stdDev: 9.324}
  - instances: la21..la25
    algorithms:
      hamilton: {generations: 500, transitionGeneration: 250, alpha: 1, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la21, mean: 1093.8, median: 1096, best: 1068, worst: 1125, stdDev: 14.42}
      - {label: *paper, instance: la22, mean: 980.8, median: 982.5, best: 956, worst: 994, stdDev: 7.913}
      - {label: *paper, instance: la23, mean: 1041.3, median: 1039, best: 1032, worst: 1061, stdDev: 8.484}
      - {label: *paper, instance: la24, mean: 998.7, median: 1002, best: 977, worst: 1020, stdDev: 8.875}
      - {label: *paper, instance: la25, mean: 1026.2, median: 1024, best: 1008, worst: 1064, stdDev: 11.230}
  - instances: la26..la30
    algorithms:
      hamilton: {generations: 750, transitionGeneration: 375, alpha: 0.2, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la26, mean: 1257.2, median: 1265.5, best: 1237, worst: 1278, stdDev: 12.389}
      - {label: *paper, instance: la27, mean: 1300.1, median: 1299.5, best: 1287, worst: 1315, stdDev: 8.343}
      - {label: *paper, instance: la28, mean: 1279.2, median: 1278, best: 1252, worst: 1307, stdDev: 14.365}
      - {label: *paper, instance: la29, mean: 1248.8, median: 1251, best: 1212, worst: 1276, stdDev: 13.757}
      - {label: *paper, instance: la30, mean: 1396.4, median: 1397.5, best: 1367, worst: 1418, stdDev: 13.272}
  - instances: la31..la35
    algorithms:
      hamilton: {generations: 1000, transitionGeneration: 600, alpha: 0.2, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la31, mean: 1785.5, median: 1784, best: 1784, worst: 1791, stdDev: 2.158}
      # The paper's worst value for la32, 1964, cannot be right beside its deviation, and is left out.
      - {label: *paper, instance: la32, mean: 1852.3, median: 1850, best: 1850, stdDev: 3.815}
      - {label: *paper, instance: la33, mean: 1720.3, median: 1719, best: 1719, worst: 1736, stdDev: 4.433}
      - {label: *paper, instance: la34, mean: 1733.3, median: 1730, best: 1721, worst: 1761, stdDev: 10.632}
      - {label: *paper, instance: la35, mean: 1898.1, median: 1898, best: 1888, worst: 1928, stdDev: 9.649}
  - instances: la36..la40
    algorithms:
      hamilton: {generations: 800, transitionGeneration: 480, alpha: 0.2, similarityGenerations: 5}
    reference:
      - {label: *paper, instance: la36, mean: 1319.9, median: 1322, best: 1296, worst: 1335, stdDev: 10.099}
      - {label: *paper, instance: la37, mean: 1462.1, median: 1460, best: 1449, worst: 1490, stdDev: 10.873}
      - {label: *paper, instance: la38, mean: 1277.3, median: 1278, best: 1252, worst: 1303, stdDev: 12.967}
      - {label: *paper, instance: la39, mean: 1309.9, median: 1312, best: 1268, worst: 1335, stdDev: 14.753}
      - {label: *paper, instance: la40, mean: 1286.0, median: 1284, best: 1270, worst: 1326, stdDev: 11.357}
