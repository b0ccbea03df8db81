# The hall is listed twice, and each key is typed in another way
Format Version: 1
rounds:    6
guards: 3   # two are agency staff
entrances: &open [front, side]   # both open at night
doors:
- hall: [front, side]   # ground floor
- Hall:
  - office   # up the stairs
  - safe, store
- yard: *open
one-way doors: {
  store: [yard],  # the chute
  # welded shut in May
  safe: [
    yard,  # the hatch
    side
  ],
}
targets:
  safe: {loss:90, takes: 2}
  "store": 20 # tools
