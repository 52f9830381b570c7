// The disks are made in a private mount namespace, which not every system allows.
try {
    return ['unshare', '-rm', 'true'].execute().waitFor() == 0
} catch (IOException noUnshare) {
    return false
}
