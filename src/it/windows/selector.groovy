def found = new File('/usr/bin/x86_64-w64-mingw32-g++').exists()
assert found || qtRequired != 'true' : 'MinGW is missing; tools/test installs it'
return found && evaluate(new File("$checkout/src/it/shared/needs-qt.groovy"))
