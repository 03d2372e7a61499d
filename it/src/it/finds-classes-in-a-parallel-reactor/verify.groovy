def log = new File(basedir, 'build.log').text
assert log.count('Skipped: this module has no spec') == 2
assert log.contains('There is no spec')
assert !log.contains('not marked as')
assert new File(basedir, 'study/target/jssp/e/runs.csv').text.contains(',115\n')
assert new File(basedir, 'other study/target/jssp/e/index.html').exists()
