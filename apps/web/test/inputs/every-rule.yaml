# Every rule, as someone might type it
name: Yard
clock: { start: "22:00", minutesPerRound: 5, end: "02:00" } # four hours
entrances: gate, fence # both are open
exits: [gate, fence] # not the roof
doors:
  # outside
  gate: { hall: 1, fence: 15 min } # round the back
  fence: [shed, { hall: 2 }]
  # inside
  hall: vault, canteen, boiler
  canteen: [boiler]
oneWayDoors:
  vault: { shed: 2 } # the chute
targets:
  vault:
    loss: 900 # insured
    takes: 10 min # with a drill
    between: ["23:00", "01:00"] # after the delivery
  shed: 50
notice: 80% # a guess
rooms:
  shed: { notice: 0.5 }
views:
  hall: { gate: 60%, shed: 0.3 } # cameras
alarms:
  vault: { chance: 0.9, reach: 10 min }
checks: { boiler: 3 h } # fire
guards:
  - name: hall # his name, not a room
    start: gate
    end: Gate
    breaks: [{ room: canteen, takes: 20 min, between: ["23:30", "01:00"] }] # the law
  - hall # agency
today:
  hall: [gate, hall, boiler] # as walked
  Guard 2: [hall, shed]
options:
  # quoted in May
  dog: { cost: 9000, views: { gate: { fence: 0.9 } }, guards: [{ start: shed }] }
  hut:
    cost: 100
    doors: { hut: [shed, boiler] }
