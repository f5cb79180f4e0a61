- id: full
  source: Invented
  basis: computed
  inputs: {P: 50 kN, Q: 20 kN, R: 100 kN, loads: [10 kN, 60 kN, 150 kN]}
  expect: {class: 2}

- id: bare
  source: Invented
  basis: computed
  inputs: {P: 5 kN, Q: 0 kN, loads: []}
  expect: {class: 1}
