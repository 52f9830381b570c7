/** Stands for the Java half of a product. */
interface Server {}
