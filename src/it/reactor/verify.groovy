def log = new File(basedir, 'build.log').text
assert new File(basedir, 'java-part/target/java-part-1.jar').exists()
assert new File(basedir, 'java-part/target/generated-sources/qml2cpp/statusGenerated.h').exists()
assert log.count('100% tests passed') == (everyQt == 'true' ? 4 : 1)
assert !log.contains('qml2cpp: regenerating') : 'CMake called Maven back'
assert !log.contains('not been marked as')
