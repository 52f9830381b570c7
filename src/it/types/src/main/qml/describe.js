.pragma library

// A value as a script sees it: its kind and its content, at any depth.
function describe(value) {
    if (/^(qrc|file):[^,]*$/.test(value) && (typeof value === "string" || value.length === undefined))
        return "url " + value // which Qt 5 may hold as a string
    if (value === null || typeof value !== "object")
        return typeof value + " " + value
    if (value instanceof Date)
        return "date " + value.getTime()
    if (value instanceof RegExp)
        return "regexp " + value.source
    if (value instanceof ArrayBuffer)
        return "bytes " + new Uint8Array(value).join()
    if (value.objectName !== undefined)
        return "object " + value
    if (typeof value.length === "number")
        return "[" + Array.prototype.map.call(value, describe).join() + "]"
    if (/^\[object (Object|V4ReferenceObject)\]$/.test(value)) // a newer Qt wraps a QVariantMap, and does not copy it
        return "{" + Object.keys(value).sort().map(key => key + ":" + describe(value[key])).join() + "}"
    return "value " + String(value).replace(/^Q(Point|Size|Rect)F/, "Q$1")
}
