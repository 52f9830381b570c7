.pragma library

function shout(text) { return text.toUpperCase() }
