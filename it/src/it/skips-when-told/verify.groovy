def log = new File(basedir, 'build.log').text
assert log.contains('Skipped')
assert !new File(basedir, 'target/jssp').exists()
