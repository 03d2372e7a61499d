def log = new File(basedir, 'build.log').text
assert log =~ /WARNING.*above the limit 900/
