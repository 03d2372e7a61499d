def log = new File(basedir, 'build.log').text
assert log.contains('Passed: 1 of 1 check held')
assert new File(basedir, 'step-summary.md').text.contains('**Passed')
