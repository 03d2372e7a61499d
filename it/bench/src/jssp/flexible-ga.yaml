title: The GAs with their defaults on a flexible shop
runs: 30
algorithms: [hamilton, sga]
benchmarks: [mk01]
