// The disks are made in a private mount namespace, which not every system allows.
def allowed = false
try {
    allowed = ['unshare', '-rm', 'true'].execute().waitFor() == 0
} catch (IOException noUnshare) {
}
assert allowed || qtRequired != 'true' : 'unshare -rm does not work here'
return allowed
