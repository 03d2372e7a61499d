def log = new File(basedir, 'build.log').text
assert log.contains('3 errors')
assert log.contains("e.yaml:3:1: unknown key 'treshold'")
