evaluate(new File("$checkout/src/it/shared/needs-qt.groovy"))
