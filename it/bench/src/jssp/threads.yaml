title: A hundred runs, to time with -Djssp.force on one thread and on two
runs: 100
benchmarks: [ft10]
