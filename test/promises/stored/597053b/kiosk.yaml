name: Kiosk
rounds: 4
guards: [office, hall]
entrances: [front, back, side, hall]
doors:
  hall: [front, side, office]
  back: [office, safe]
oneWayDoors:
  side: [safe]
targets:
  safe: { loss: 90, gain: 70, takes: 2 }
  front: { loss: 30, gain: 40, takes: 2 }
  side: { loss: 20 }
capture: { reward: 5, penalty: 8 }
clock: { start: "23:50", minutesPerRound: 5 } # past midnight
