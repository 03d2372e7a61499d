algorithms: {mine: {type: com.example.OldJackson}}
benchmarks: [shop.txt]
