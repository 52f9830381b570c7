def shell = evaluate(new File("$checkout/src/it/shared/open-shell.groovy"))
shell.run('python3', 'table.py')
return true
