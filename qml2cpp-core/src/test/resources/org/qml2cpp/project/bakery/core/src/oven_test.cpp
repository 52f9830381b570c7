// No target has this file.
