formatVersion: 1
name: Kiosk
rounds: 4
clock: {start: "23:50", minutesPerRound: 5}
guards: [office, hall]
entrances: [front, back, side, hall]
doors:
  hall: [side, front, office]
  back: [office, safe]
  side: []
  front: []
  office: []
  safe: []
oneWayDoors:
  side: [safe]
targets:
  side: {loss: 20, gain: 20, takes: 1}
  front: {loss: 30, gain: 40, takes: 2}
  safe: {loss: 90, gain: 70, takes: 2}
capture: {reward: 5, penalty: 8}
