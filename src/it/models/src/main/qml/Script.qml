import QtQuick 2.15

// Runs one seeded script of ListModel calls on a real ListModel and on a generated model.
Item {
    function play(list, seed) {
        let state = seed
        const below = bound => (state = state * 16807 % 2147483647) % bound
        const row = () => ({ name: "n" + below(100), size: below(100) })
        const trace = []
        list.clear()
        for (let step = 0; step < 300; ++step) {
            const at = below(list.count + 1), length = below(list.count - at + 1)
            switch (at === list.count ? below(4) : below(11)) {
            case 0: list.append(row()); break
            case 1: list.append([row(), row()]); break
            case 2: list.insert(at, row()); break
            case 3: list.set(at, row()); break
            case 4: list.set(at, { size: below(100) }); break
            case 5: list.setProperty(at, "name", "p" + step); break
            case 6: list.get(at).size = step; break
            case 7: list.remove(at); break
            case 8: if (length > 0) list.remove(at, Math.min(length, 3)); break
            case 9: list.move(at, below(list.count - length + 1), length); break
            case 10: {
                const held = list.get(at)
                list.insert(0, row())
                held.name = "held" + step
                list.append({ name: held.name, size: held.size })
            }
            }
            trace.push(list.count, list.get(list.count) === undefined)
            for (let i = 0; i < list.count; ++i)
                trace.push(list.get(i).name + list.get(i).size)
        }
        return trace.join()
    }

    function onListModel(seed: int): string { return play(reference, seed) }
    function onGenerated(seed: int): string { return play(c_items, seed) }

    ListModel { id: reference }

    @CppRole { name: "name"; type: "string" }
    @CppRole { name: "size"; type: "int" }
    Repeater { model: c_items; Item { } }
}
