def log = new File(basedir, 'build.log').text
assert log.contains('MojoFailureException')
assert log =~ /best \d+ is above the limit 900/
assert log.contains('is above the limit 1%')
assert new File(basedir, 'target/jssp/e/index.html').text.contains('Failed: 2 of 2')
