def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.file('app').mkdir()
shell.run('cp', '-r', *['pom.xml', 'CMakeLists.txt', 'src'].collect { "$checkout/docs/example/$it" }, 'app')
return true
