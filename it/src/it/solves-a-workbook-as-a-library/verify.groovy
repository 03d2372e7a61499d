def log = new File(basedir, 'build.log').text
assert log.count('Door: makespan 6.5 for 2 jobs on 2 machines, 4 operations, faults []') == 2
assert log.count('JSON: 2 jobs on 2 machines') == 2

// The first build has no library of its own, and the second has two.
assert log.contains('XML parser: com.sun.xml') && log.contains('Jackson: none')
assert log.contains('XML parser: com.ctc.wstx') && log.contains('Jackson: 2.9.10')

def jar = new File(localRepositoryPath, 'org/jssp/jssp-solver/0.1.0/jssp-solver-0.1.0.jar')
def foreign = new java.util.zip.ZipFile(jar).withCloseable { zip ->
    zip.entries().findAll { !it.directory && !(it.name ==~ 'org/jssp/solver/.*|META-INF/[^/]*') }*.name
}
assert foreign == []
